autocmd BufRead,BufNewFile *.ryan setlocal filetype=ryan
