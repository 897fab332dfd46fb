" Keywords are known by their place, so new ones need no change here.
" Where two items start in the same column, the later wins.

if exists('b:current_syntax')
  finish
endif

syntax case ignore
syntax iskeyword @,48-57,_,178,179,192-214,216-255
syntax sync minlines=50

syntax cluster shipValue contains=shipWord,shipBoolean,shipAxis,shipForm,shipOperator,shipArrow,shipNumber,
      \shipDimensions,shipDate,shipString,shipBrackets,shipComment

" Taken whole, so that the digits in a name are not read as a number.
syntax match shipWord /\K\k*/
syntax match shipBoolean /\<\%(true\|false\)\>/
syntax match shipAxis /\<\%(y\|z\|frame\)\>\ze\s*\%([-(.]\|\k\)/
syntax match shipForm /\<\%(\a\a\=\|\a\+\s\)\ze\s*[0-9.]\+\s*[x×]\s*[0-9.]/

syntax match shipOperator /[-+*/=]\|\.\./
syntax match shipNumber /\%(\d\+\%(\.\d\+\)\=\|\.\d\+\)\%(e[+-]\=\d\+\)\=/ nextgroup=shipSuffix skipwhite
syntax match shipDimensions /[0-9.]\+\s*[x×]\s*[0-9.]\+\%(\s*[x×+]\s*[0-9.]\+\)*/ nextgroup=shipSuffix skipwhite
syntax match shipSuffix +\%(\K\|[°%]\)\k*\%(/\a\+\^\=[23²³]\|/s\>\|[.·]m\>\)\=+ contained nextgroup=shipSuffix skipwhite
syntax match shipDate /\d\{4}-\d\d-\d\d/
syntax match shipString /"[^"]*"\=\|[“”„«»][^"“”«»]*["“”«»]\=/
syntax match shipComment /#.*/ contains=@Spell
syntax region shipBrackets start=/(/ end=/)\|\ze[{}]\|$/ contains=@shipValue,shipPointComma

syntax match shipKeyword /\%(^\|{\)\s*\zs\K\k*/ nextgroup=shipName skipwhite
syntax match shipProperty /\%(^\|{\)\s*\zs\K\k*\ze\s*=/
syntax match shipName /\K\k*/ contained

" After a comma or an arrow, the first word of the next line is no keyword.
syntax match shipComma /,/ nextgroup=shipClause,shipCommaComment skipwhite skipempty
syntax match shipCommaComment /#.*/ contained contains=@Spell nextgroup=shipClause,shipCommaComment skipwhite skipempty
syntax match shipClause /\K\k*/ contained
syntax match shipArrow /->\|→/ nextgroup=shipWord,shipArrowComment skipwhite skipempty
syntax match shipArrowComment /#.*/ contained contains=@Spell nextgroup=shipWord,shipArrowComment skipwhite skipempty
syntax match shipPointComma /,\s*\n/ contained

highlight default link shipKeyword Keyword
highlight default link shipName Label
highlight default link shipProperty Identifier
highlight default link shipClause Identifier
highlight default link shipBoolean Boolean
highlight default link shipAxis Special
highlight default link shipForm Function
highlight default link shipOperator Operator
highlight default link shipArrow Operator
highlight default link shipNumber Number
highlight default link shipDimensions Number
highlight default link shipDate Number
highlight default link shipSuffix Type
highlight default link shipString String
highlight default link shipComment Comment
highlight default link shipCommaComment Comment
highlight default link shipArrowComment Comment

let b:current_syntax = 'ship'
