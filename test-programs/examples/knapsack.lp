% Pack the most valuable items that fit. Try another capacity with -c capacity=20.
#const capacity = 12.

%*! item(Name,Weight,Value)
Something that could be packed.
*%
item(tent,6,9). item(stove,3,5). item(rope,2,3). item(camera,4,7). item(books,5,4).

{ pack(I) } :- item(I,_,_).

:- #sum { W,I : pack(I), item(I,W,_) } > capacity.

#maximize { V,I : pack(I), item(I,_,V) }.

#show pack/1.
