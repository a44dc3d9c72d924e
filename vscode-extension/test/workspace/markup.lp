item("<img src=x>",3). item(tea,5).
{ take(I) : item(I,_) } = 1.
:~ take(I), item(I,W). [W,I]
:- take("<img src=x>"), take(tea).
#show take/1.
