; Where two patterns capture one node, the later wins.

(identifier) @variable

(comment) @comment @spell

(string) @string

[(number) (dimensions) (date)] @number

(boolean) @boolean

(suffix) @type

(form) @function

(axis) @keyword.operator

(statement keyword: (keyword) @keyword)

(statement keyword: (keyword) @property !name value: (_))

(statement name: (identifier) @label)

(clause keyword: (keyword) @property)

["=" "+" "-" "*" "/" "->" ".."] @operator

["(" ")" "{" "}"] @punctuation.bracket

"," @punctuation.delimiter
