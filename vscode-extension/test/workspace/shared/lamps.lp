{ on(X) } :- lamp(X).
