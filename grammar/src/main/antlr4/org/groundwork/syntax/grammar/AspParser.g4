/*
 * One statement of gringo 5.8, ASP-Core-2 or DLV.
 *
 * Every decision takes one token of lookahead, so the generated parser never predicts adaptively,
 * which would cost each run more than a small program takes to ground. A test holds this. Two
 * things make it possible:
 *
 * - Forms that start alike share a rule. An atom is read as a term, and heads, bodies and
 *   conditions have the same literals. The tree builders refuse what is out of place, and can say
 *   why.
 * - The tokens (imports/AspTokens.tokens) come from Lexer.java, which tells apart by their context:
 *     LEFT_BAR, RIGHT_BAR   the bars of an absolute value
 *     OR                    `|` or `v` between the atoms of a head
 *     QUERY                 the `?` that ends a query
 *     LAST_COMMA            a comma before `)` or `;`
 *     THEORY_OPERATOR       `not`, or a run of operator characters, in a theory term
 *     CODE                  the text of a script
 *
 * Lists are loops, never recursion, so only brackets deepen the stack. No parse tree is built:
 * whatever the builders read has a label.
 */
parser grammar AspParser;

options { tokenVocab = AspTokens; }

wholeStatement : content=statement EOF ;

wholeTerm : content=term EOF ;

// Statements

statement
  : conclusion=head ((':-' premise=body)? '.' | query=QUERY)                    # HeadedRule
  | ':-' premise=body '.'                                                       # Constraint
  | ':~' premise=body '.' '[' price=cost ']'                                    # WeakConstraint
  | ('#minimize' | '#maximize')
    '{' (elements+=optimizeElement (';' elements+=optimizeElement)*)? '}' '.'   # Optimize
  | '#show' (subject=term (':' premise=body)?)? '.'                             # Show
  | '#project' subject=term (':' premise=body)? '.'                             # Project
  | '#defined' negated='-'? name=NAME '/' arity=NUMBER '.'                      # Defined
  | '#external' subject=term (':' premise=body)? '.' ('[' value=term ']')?      # External
  | '#heuristic' subject=term (':' premise=body)? '.'
    '[' weight=term ('@' priority=term)? ',' modifier=term ']'                  # Heuristic
  | '#edge' '(' arcs+=arc (';' arcs+=arc)* ')' (':' premise=body)? '.'          # Edge
  | '#const' name=NAME '=' value=term '.' ('[' option=NAME ']')?                  # Const
  | '#include' (path=STRING | '<' path=NAME '>') '.'                            # Include
  | '#program' name=NAME
    ('(' (parameters+=NAME (',' parameters+=NAME)*)? ')')? '.'                  # Part
  | '#script' '(' language=NAME ')' code=CODE '#end' '.'                        # Script
  | '#theory' name=NAME '{' (types+=theoryType (';' types+=theoryType)*)? '}' '.' # Theory
  ;

optimizeElement : price=cost when=condition? ;

cost : weight=term ('@' priority=term)? (',' rest+=term)* ;

arc : from=term ',' to=term ;

// Heads and bodies

head : groups+=group ((';' | OR) groups+=group)* ;

body : (groups+=group (';' groups+=group)*)? ;

// A condition belongs to the last literal, and takes all the commas that follow.
group : literals+=literal (',' literals+=literal)* when=condition? ;

condition : ':' (literals+=literal (',' literals+=literal)*)? ;

literal
  : nots+='not'*
    ( truth=('#true' | '#false')
    | theory=theoryAtom
    | set=aggregate
    | first=term (set=aggregate | sign=relation (set=aggregate | second=term links+=link*))?
    )
  ;

link : sign=relation value=term ;

relation : '=' | '!=' | '<' | '<=' | '>' | '>=' ;

aggregate
  : ( '{' (choices+=choice (';' choices+=choice)*)? close='}'
    | function=('#count' | '#sum' | '#sum+' | '#min' | '#max')
      '{' (elements+=element (';' elements+=element)*)? close='}'
    )
    (sign=relation bound=term | bound=term)?
  ;

choice : subject=literal when=condition? ;

// In a body, `tuple : condition`. In a head, `tuple : literal : condition`.
element : tuple=terms (first=condition second=condition?)? | first=condition second=condition? ;

// Terms

// Operators.java groups the operands by precedence.
term
  : operands+=operand
    (operators+=('..' | '^' | '?' | '&' | '+' | '-' | '*' | '/' | '\\' | '**') operands+=operand)*
  ;

operand
  : signs+=('-' | '~')*
    ( simple=(NUMBER | STRING | VARIABLE | '_' | '#inf' | '#sup')
    | call='@'? name=NAME parameters=arguments?
    | open='(' tuples+=tupleMembers (';' tuples+=tupleMembers)* ')'
    | open=LEFT_BAR absolutes+=term (';' absolutes+=term)* RIGHT_BAR
    )
  ;

arguments : '(' alternatives+=argumentList (';' alternatives+=argumentList)* ')' ;

argumentList : (members+=term (',' members+=term)*)? ;

tupleMembers : (members+=term (',' members+=term)*)? comma=LAST_COMMA? ;

terms : members+=term (',' members+=term)* ;

// Theories

theoryAtom
  : '&' name=NAME parameters=arguments?
    ( '{' (elements+=theoryElement (';' elements+=theoryElement)*)? '}'
      (operator=THEORY_OPERATOR bound=theoryTerm)?
    )?
  ;

theoryElement : tuple+=theoryTerm (',' tuple+=theoryTerm)* when=condition? | when=condition ;

theoryTerm : operands+=theoryOperand (infixes+=THEORY_OPERATOR operands+=theoryOperand)* ;

theoryOperand
  : prefixes+=THEORY_OPERATOR*
    ( simple=(NUMBER | STRING | VARIABLE | '_' | '#inf' | '#sup')
    | name=NAME (open='(' members=theoryTerms ')')?
    | open='(' members=theoryTerms comma=LAST_COMMA? ')'
    | open='[' members=theoryTerms ']'
    | open='{' members=theoryTerms '}'
    )
  ;

theoryTerms : (members+=theoryTerm (',' members+=theoryTerm)*)? ;

theoryType
  : name=NAME '{' (operators+=theoryOperator (';' operators+=theoryOperator)*)? '}'  # TermType
  | '&' name=NAME '/' arity=NUMBER ':' elementType=NAME ','
    ('{' (guards+=THEORY_OPERATOR (',' guards+=THEORY_OPERATOR)*)? '}' ',' guardType=NAME ',')?
    placement=NAME                                                                   # AtomType
  ;

theoryOperator : symbol=THEORY_OPERATOR ':' priority=NUMBER ',' arity=NAME (',' side=NAME)? ;
