/*
 * One line of microcode source. Lines are parsed one by one, so a mistake never reaches the next.
 *
 * The grammar gives shape, not meaning: operands are names and ALU forms are expressions, which lets a macro
 * parameter stand for any of them and lets messages speak of the machine. All but the first two decisions of a line
 * need one token of lookahead, which keeps start-up short.
 */
grammar Microcode;

// Tokenizer gives these types to names, in any case.
tokens { IF, ELSE, GOTO, VIA, KEEP, USE, MACRO }

line      : label* statement? EOF ;
label     : name COLON ;

statement : MACRO (NAME COMMA? arguments?)?     # macroStatement
          | DIRECTIVE arguments?                # directiveStatement
          | NAME arguments                      # callStatement
          | clause (COMMA clause)*              # wordStatement
          ;

arguments : expression (COMMA expression)* ;

clause    : place (sign=(ASSIGN | SHIFT_ASSIGN) expression)? (VIA bus=NAME)?          # actionClause
          | GOTO expression                                                           # gotoClause
          | IF test=expression GOTO then=expression (ELSE GOTO otherwise=expression)? # ifClause
          | word=(KEEP | USE) place                                                   # optionClause
          ;

place     : STAR? name STEP? ;

// TreeBuilder applies C's precedence.
expression: term (operators+=(STAR | MINUS | PLUS | OPERATOR) term)* (QUESTION expression COLON expression)? ;

term      : sign=(MINUS | PLUS | PREFIX) term   # prefixTerm
          | LEFT expression RIGHT               # groupTerm
          | (NUMBER | CHARACTER | STRING)       # literalTerm
          | STAR name STEP?                     # portTerm
          | name (STEP | LEFT expression RIGHT)? # nameTerm
          ;

name      : NAME (LEFT_SQUARE expression RIGHT_SQUARE)? ;

wholeExpression : expression EOF ;

NAME         : '@'? LETTER (LETTER | DIGIT | '@')* '#'? | '`' (LETTER | DIGIT | [.$])+ '`' ;
DIRECTIVE    : '.' LETTER (LETTER | DIGIT)* ;
NUMBER       : ('$' (LETTER | DIGIT) | DIGIT) (LETTER | DIGIT | '.' DIGIT)* ;
CHARACTER    : '\'' ('\\' . | ~['\\])+ '\'' ;
STRING       : '"' ('\\"' | ~'"')* '"' ;
ASSIGN       : '=' ;
SHIFT_ASSIGN : '<<=' | '>>=' ;
STEP         : '++' | '--' ;
STAR         : '*' ;
PLUS         : '+' ;
MINUS        : '-' ;
PREFIX       : '~' | '!' ;
OPERATOR     : '/' | '%' | '+]' | '-]' | '<<' | '>>' | '>>>' | '<' | '<=' | '>' | '>=' | '==' | '!='
             | '&' | '^' | '|' | '&&' | '||' ;
QUESTION     : '?' ;
COLON        : ':' ;
COMMA        : ',' ;
LEFT         : '(' ;
RIGHT        : ')' ;
LEFT_SQUARE  : '[' ;
RIGHT_SQUARE : ']' ;
COMMENT      : ';' ~[\r\n]* ;
BLANK        : [ \t]+ -> skip ;
OTHER        : . ;

fragment LETTER : [a-zA-Z_] ;
fragment DIGIT  : [0-9] ;
