if exists("b:did_ftplugin")
  finish
endif
let b:did_ftplugin = 1

setlocal comments=:///,:// commentstring=//\ %s formatoptions-=t formatoptions+=croql
setlocal expandtab shiftwidth=4 softtabstop=4 suffixesadd=.ryan

let b:undo_ftplugin = "setlocal comments< commentstring< formatoptions< expandtab<"
let b:undo_ftplugin .= " shiftwidth< softtabstop< suffixesadd<"
