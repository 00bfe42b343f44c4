// %title ANSI C
// The phrase structure of C89. Its one LALR(1) conflict is the dangling else. A typedef name is a token of its own, as a C lexer makes it.
// %input int main(void) { return x + 1; }
// %input void f() { if (a) if (b) g(); else h(); }
// %input char *names[4], (*handler)(int);

%token IDENTIFIER TYPEDEF_NAME CONSTANT STRING_LITERAL
%token AUTO BREAK CASE CHAR CONST CONTINUE DEFAULT DO DOUBLE ELSE ENUM EXTERN FLOAT FOR GOTO IF
%token INT LONG REGISTER RETURN SHORT SIGNED SIZEOF STATIC STRUCT SWITCH TYPEDEF UNION UNSIGNED
%token VOID VOLATILE WHILE

%%

// External definitions

unit
  : external
  | unit external
  ;
external
  : function
  | declaration
  ;
function
  : specifiers declarator block
  | specifiers declarator declarations block
  | declarator block
  | declarator declarations block
  ;

// Declarations

declarations
  : declaration
  | declarations declaration
  ;
declaration
  : specifiers ';'
  | specifiers init_list ';'
  ;
specifiers
  : storage
  | storage specifiers
  | type
  | type specifiers
  | qualifier
  | qualifier specifiers
  ;
init_list
  : init
  | init_list ',' init
  ;
init
  : declarator
  | declarator '=' initializer
  ;
initializer
  : assignment
  | '{' initializers '}'
  | '{' initializers ',' '}'
  ;
initializers
  : initializer
  | initializers ',' initializer
  ;
storage
  : TYPEDEF | EXTERN | STATIC
  | AUTO | REGISTER
  ;
qualifier
  : CONST | VOLATILE
  ;
type
  : VOID | CHAR | SHORT | INT
  | LONG | FLOAT | DOUBLE
  | SIGNED | UNSIGNED
  | record
  | enumeration
  | TYPEDEF_NAME
  ;
record
  : record_kind '{' members '}'
  | record_kind IDENTIFIER '{' members '}'
  | record_kind IDENTIFIER
  ;
record_kind
  : STRUCT | UNION
  ;
members
  : member
  | members member
  ;
member
  : base_type fields ';'
  ;
base_type
  : type
  | type base_type
  | qualifier
  | qualifier base_type
  ;
fields
  : field
  | fields ',' field
  ;
field
  : declarator
  | ':' constant
  | declarator ':' constant
  ;
enumeration
  : ENUM '{' enumerators '}'
  | ENUM IDENTIFIER '{' enumerators '}'
  | ENUM IDENTIFIER
  ;
enumerators
  : enumerator
  | enumerators ',' enumerator
  ;
enumerator
  : IDENTIFIER
  | IDENTIFIER '=' constant
  ;

// Declarators

declarator
  : direct
  | pointer direct
  ;
direct
  : IDENTIFIER
  | '(' declarator ')'
  | direct '[' ']'
  | direct '[' constant ']'
  | direct '(' ')'
  | direct '(' prototype ')'
  | direct '(' names ')'
  ;
pointer
  : '*'
  | '*' qualifiers
  | '*' pointer
  | '*' qualifiers pointer
  ;
qualifiers
  : qualifier
  | qualifiers qualifier
  ;
prototype
  : parameters
  | parameters ',' "..."
  ;
parameters
  : parameter
  | parameters ',' parameter
  ;
parameter
  : specifiers
  | specifiers declarator
  | specifiers abstract
  ;
names
  : IDENTIFIER
  | names ',' IDENTIFIER
  ;
type_name
  : base_type
  | base_type abstract
  ;
abstract
  : pointer
  | direct_abstract
  | pointer direct_abstract
  ;
direct_abstract
  : '(' abstract ')'
  | '[' ']'
  | '[' constant ']'
  | '(' ')'
  | '(' prototype ')'
  | direct_abstract '[' ']'
  | direct_abstract '[' constant ']'
  | direct_abstract '(' ')'
  | direct_abstract '(' prototype ')'
  ;

// Statements

statement
  : labelled
  | block
  | optional ';'
  | selection
  | iteration
  | jump
  ;
labelled
  : IDENTIFIER ':' statement
  | CASE constant ':' statement
  | DEFAULT ':' statement
  ;
block
  : '{' '}'
  | '{' declarations '}'
  | '{' statements '}'
  | '{' declarations statements '}'
  ;
statements
  : statement
  | statements statement
  ;
selection
  : IF '(' expr ')' statement
  | IF '(' expr ')' statement ELSE statement
  | SWITCH '(' expr ')' statement
  ;
iteration
  : WHILE '(' expr ')' statement
  | DO statement WHILE '(' expr ')' ';'
  | FOR '(' optional ';' optional ';' optional ')' statement
  ;
jump
  : GOTO IDENTIFIER ';'
  | CONTINUE ';'
  | BREAK ';'
  | RETURN optional ';'
  ;

// Expressions, from the loosest operator to the tightest

optional
  : %empty
  | expr
  ;
expr
  : assignment
  | expr ',' assignment
  ;
assignment
  : conditional
  | unary assign_op assignment
  ;
assign_op
  : '=' | "*=" | "/=" | "%="
  | "+=" | "-=" | "<<=" | ">>="
  | "&=" | "^=" | "|="
  ;
constant
  : conditional
  ;
conditional
  : logical_or
  | logical_or '?' expr ':' conditional
  ;
logical_or
  : logical_and
  | logical_or "||" logical_and
  ;
logical_and
  : bit_or
  | logical_and "&&" bit_or
  ;
bit_or
  : bit_xor
  | bit_or '|' bit_xor
  ;
bit_xor
  : bit_and
  | bit_xor '^' bit_and
  ;
bit_and
  : equality
  | bit_and '&' equality
  ;
equality
  : relation
  | equality "==" relation
  | equality "!=" relation
  ;
relation
  : shift
  | relation '<' shift
  | relation '>' shift
  | relation "<=" shift
  | relation ">=" shift
  ;
shift
  : sum
  | shift "<<" sum
  | shift ">>" sum
  ;
sum
  : product
  | sum '+' product
  | sum '-' product
  ;
product
  : cast
  | product '*' cast
  | product '/' cast
  | product '%' cast
  ;
cast
  : unary
  | '(' type_name ')' cast
  ;
unary
  : postfix
  | "++" unary
  | "--" unary
  | unary_op cast
  | SIZEOF unary
  | SIZEOF '(' type_name ')'
  ;
unary_op
  : '&' | '*' | '+' | '-' | '~' | '!'
  ;
postfix
  : primary
  | postfix '[' expr ']'
  | postfix '(' ')'
  | postfix '(' arguments ')'
  | postfix '.' IDENTIFIER
  | postfix "->" IDENTIFIER
  | postfix "++"
  | postfix "--"
  ;
arguments
  : assignment
  | arguments ',' assignment
  ;
primary
  : IDENTIFIER
  | CONSTANT
  | STRING_LITERAL
  | '(' expr ')'
  ;
