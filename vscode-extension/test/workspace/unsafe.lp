node(1..3). reach(1,2).
far(X,Y) :- node(X), not reach(X,Y).
