tick(0).
tick(T+1) :- tick(T).
