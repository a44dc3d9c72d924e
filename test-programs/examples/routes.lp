% Which towns can be reached from which. There is no choice in this program, so the grounder
% solves it alone: see the output of --text.
road(aosta,turin). road(turin,genoa). road(turin,milan). road(milan,turin).
road(genoa,pisa). road(cagliari,olbia).

town(X) :- road(X,_).
town(Y) :- road(_,Y).

reach(X,Y) :- road(X,Y).
reach(X,Y) :- reach(X,Z), road(Z,Y).

cut_off(Y) :- town(Y), Y != aosta, not reach(aosta,Y).

#show cut_off/1.
