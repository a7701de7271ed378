// C11, after preprocessing. The token stream turns a Name that a typedef declares into a TypedefName, so no decision
// needs more than three tokens. Binary operators form a flat chain, which the checker groups by precedence.
grammar C;

tokens { TypedefName, Pragma }

unit: external* EOF;
external: Pragma | staticAssert | ';' | specifiers (';' | declarator (definition | firstRest));
definition: declaration* block;
firstRest: ('=' initialiser)? (',' initDeclarator)* ';';
condition: conditional EOF;

// Declarations

declaration: specifiers (initDeclarator (',' initDeclarator)*)? ';';
initDeclarator: declarator ('=' initialiser)?;
staticAssert: '_Static_assert' '(' conditional ',' Text+ ')' ';';

specifiers: modifier* (TypedefName modifier* | basic (basic | modifier)*);
modifier
    : word = ('typedef' | 'extern' | 'static' | 'auto' | 'register' | '_Thread_local' | 'inline' | '_Noreturn')
    | qualifier
    | '_Alignas' '(' (typeName | conditional) ')'
    ;
qualifier: 'const' | 'volatile' | 'restrict';
basic
    : word = ('void' | 'char' | 'short' | 'int' | 'long' | 'signed' | 'unsigned' | '_Bool' | 'float' | 'double'
        | '_Complex' | '_Imaginary')
    | structure
    | enumeration
    ;
structure: kind = ('struct' | 'union') (name members? | members);
members: '{' (member | staticAssert | ';')* '}';
member: specifiers (field (',' field)*)? ';';
field: declarator (':' conditional)? | ':' conditional;
enumeration: 'enum' (name enumerators? | enumerators);
enumerators: '{' enumerator (',' enumerator)* ','? '}';
enumerator: name ('=' conditional)?;
name: Name | TypedefName;

declarator: pointer* (name | '(' declarator ')') suffix*;
// In a parameter or a type name, where the name may be left out.
loose: pointer+ looseCore? | looseCore;
looseCore: (name | '(' nested ')' | suffix) suffix*;
nested: pointer+ looseCore? | (Name | '(' nested ')' | bounds) suffix*;
pointer: '*' qualifier*;
suffix: bounds | parameters;
bounds: '[' (qualifier | 'static')* (assignment | star = '*')? ']';
parameters: '(' (parameter (',' parameter)* (',' more = '...')? | Name (',' Name)*)? ')';
parameter: specifiers loose?;
typeName: specifiers loose?;

initialiser: assignment | braces;
braces: '{' (item (',' item)* ','?)? '}';
item: (designator+ '=')? initialiser;
designator: '[' conditional ']' | '.' name;

// Statements

block: '{' blockItem* '}';
blockItem: statement | declaration | staticAssert | Pragma;
statement
    : label Pragma* statement                                                               # labelled
    | block                                                                                 # compound
    | expression? ';'                                                                       # simple
    | 'if' '(' expression ')' body ('else' body)?                                           # if
    | 'switch' '(' expression ')' body                                                      # switch
    | 'while' '(' expression ')' body                                                       # while
    | 'do' body 'while' '(' expression ')' ';'                                              # do
    | 'for' '(' (declaration | first = expression? ';') test = expression? ';' step = expression? ')' body  # for
    | 'goto' name ';'                                                                       # goto
    | word = ('break' | 'continue') ';'                                                     # leave
    | 'return' expression? ';'                                                              # return
    ;
body: Pragma* statement;
label: (name | 'case' conditional | 'default') ':';

// Expressions

expression: assignment (',' assignment)*;
assignment
    : conditional (operator = ('=' | '*=' | '/=' | '%=' | '+=' | '-=' | '<<=' | '>>=' | '&=' | '^=' | '|=') assignment)?
    ;
conditional: chain ('?' expression ':' conditional)?;
chain
    : unary (operators += ('*' | '/' | '%' | '+' | '-' | '<<' | '>>' | '<' | '>' | '<=' | '>=' | '==' | '!=' | '&' | '^'
        | '|' | '&&' | '||') unary)*
    ;
unary
    : operator = ('++' | '--' | '&' | '*' | '+' | '-' | '~' | '!') unary                    # prefixed
    | operator = ('sizeof' | '_Alignof') ('(' typeName ')' (braces postfix*)? | unary)      # measured
    | '(' typeName ')' (braces postfix* | unary)                                            # cast
    | primary postfix*                                                                      # postfixed
    ;
postfix
    : '[' expression ']'
    | '(' (assignment (',' assignment)*)? ')'
    | ('.' | '->') name
    | '++'
    | '--'
    ;
primary
    : Name
    | Number
    | Letter
    | Text+
    | '(' expression ')'
    | '_Generic' '(' assignment (',' association)+ ')'
    | '__builtin_offsetof' '(' typeName ',' name designator* ')'
    | '__builtin_overlay' '(' name ')'
    ;
association: (typeName | 'default') ':' assignment;

// Preprocessing tokens

Hash: '#';
Paste: '##';
Digraph: '<:' | ':>' | '<%' | '%>' | '%:' | '%:%:';
Letter: [LuU]? '\'' (~['\\\n] | '\\' ~'\n')* '\'';
Text: ('u8' | [LuU])? '"' (~["\\\n] | '\\' ~'\n')* '"';
Name: NameStart (NameStart | [0-9])*;
Number: '.'? [0-9] ([0-9a-zA-Z_.] | [eEpP] [+-])*;
Blank: ([ \t\f\u000B\u00A0\uFEFF] | '//' ~'\n'* | '/*' (~'*' | '*'+ ~[*/])* '*'+ '/')+;
OpenComment: '/*' (~'*' | '*'+ ~[*/])* '*'* EOF;
LineEnd: '\n';
Stray: .;
fragment NameStart: [a-zA-Z_$\p{L}] | '\\' [uU] [0-9a-fA-F];
