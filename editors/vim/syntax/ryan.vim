if exists("b:current_syntax")
  finish
endif
let b:current_syntax = "ryan"

" Nothing in the middle of a text block tells that it is one.
syntax sync fromstart

" Matches, not keywords: a reserved word can be a key, and of two matches the later wins.
syntax match ryanOperator /|>\|->\|\.\.\.\=\|[=!<>]=\|[-+*/%?#|<>=\\]/
syntax match ryanKeyword /\<\%(let\|type\|if\|then\|else\|for\|in\|import\|as\|and\|or\|not\)\>/
syntax match ryanKeyword /\%([[:alnum:]_\]})"]\s\)\@2<=where\ze\%(\s*[{(]\|\s\+\h\)/
syntax match ryanKeyword /\<as\s\+\%(jsonc\=\|yaml\|toml\|schema\|kubernetes\)\>/
syntax match ryanKeyword /\<import\s\+all\>/
syntax match ryanConstant /\<\%(true\|false\|null\|_\)\>/
syntax match ryanType /\<\%(any\|bool\|int\|float\|number\|text\)\>/
syntax match ryanNumber /\<\d[0-9_]*\%(\.[0-9_]*\)\=\%([eE][-+]\=\d[0-9_]*\)\=/
syntax match ryanNumber /\<0\%(x\x\|[ob]\d\)\w*/
syntax match ryanKey /\<\h\w*\ze?\=\s*:/
syntax match ryanField /\.\h\w*/
syntax match ryanComment "//.*" contains=@Spell

syntax match ryanBadEscape /\\./ contained
syntax match ryanEscape /\\\%(["\\/bfnrt]\|u\x\{4}\)/ contained
syntax region ryanText start=/"/ end=/"/ contains=ryanEscape,ryanBadEscape
syntax region ryanText start=/\z("\{3,}\)[ \t]*$/ end=/^[ \t]*\z1/

syntax match ryanTemplateEscape /\\[`$]/ contained
syntax region ryanBraces start=/{/ end=/}/ contained contains=@ryanCode
syntax region ryanInsertion matchgroup=ryanDelimiter start=/\${/ end=/}/ contained contains=@ryanCode
syntax region ryanTemplate start=/`/ end=/`/ contains=ryanTemplateEscape,ryanInsertion
syntax region ryanTemplate start=/\z(`\{3,}\)[ \t]*$/ end=/^[ \t]*\z1/ contains=ryanTemplateEscape,ryanInsertion

syntax cluster ryanCode contains=ryanOperator,ryanKeyword,ryanConstant,ryanType,ryanNumber,ryanKey
syntax cluster ryanCode add=ryanField,ryanComment,ryanText,ryanTemplate,ryanBraces

highlight default link ryanOperator Operator
highlight default link ryanKeyword Keyword
highlight default link ryanConstant Constant
highlight default link ryanType Type
highlight default link ryanNumber Number
highlight default link ryanKey Identifier
highlight default link ryanComment Comment
highlight default link ryanBadEscape Error
highlight default link ryanEscape SpecialChar
highlight default link ryanTemplateEscape SpecialChar
highlight default link ryanText String
highlight default link ryanTemplate String
highlight default link ryanDelimiter Special
