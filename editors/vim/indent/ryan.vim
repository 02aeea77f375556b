if exists("b:did_indent")
  finish
endif
let b:did_indent = 1

setlocal autoindent nosmartindent indentexpr=GetRyanIndent(v:lnum) indentkeys=o,O,0),0],0},!^F

let b:undo_indent = "setlocal autoindent< smartindent< indentexpr< indentkeys<"

" A line is indented as the one before, a level more after an opening bracket or an `=`, and a level
" less if it starts with a closing bracket. The lines of a text block keep their own indentation.
function! GetRyanIndent(row) abort
  let previous = prevnonblank(a:row - 1)
  if previous == 0
    return 0
  endif
  if synIDattr(synID(a:row, 1, 1), "name") =~# '^ryan\%(Text\|Template\)' && getline(a:row) =~# '\S'
    return -1
  endif
  let opens = substitute(getline(previous), '\%(^\|\s\)//.*', "", "") =~# '[[({=]\s*$'
  let closes = getline(a:row) =~# '^\s*[])}]'
  return max([0, indent(previous) + (opens - closes) * shiftwidth()])
endfunction
