# What gap/antiatom.g of release ec04353 offered. Add to it; never change a line.
gap> Read("gap/antiatom.g");
gap> [AntiatomOptions.command, AntiatomOptions.timeLimit, AntiatomOptions.explorer];
[ "antiatom", fail, "http://127.0.0.1:8080/" ]
gap> AntiatomOptions.timeLimit := 600;; AntiatomOptions.explorer := "http://localhost/";;
gap> S := NumericalSemigroup([9 .. 13]);;
gap> AntiatomCount(S);
6
gap> AntiatomAssociatedSets(S, 2);
[ [  ], [ 2, 14, 15 ] ]
gap> List(AntiatomAssociatedSets(S), Length);
[ 0, 3, 2, 3, 4, 6 ]
gap> best := AntiatomSmallestPartition(S);;
gap> [best.size, best.partition, best.selection, best.isLambdaMinimal];
[ 31, [ 9, 8, 2, 2, 2, 2, 2, 2, 2 ], [ 1, 14, 16 ], false ]
gap> AntiatomLink(S);
"http://localhost/#g=9,10,11,12,13"
gap> AntiatomLink(S, [2, 14, 15]);
"http://localhost/#g=9,10,11,12,13&x=2,14,15"
gap> AntiatomGenerators(S);
[ "9", "10", "11", "12", "13" ]
gap> AntiatomRun("count", S, ["--self-conjugate"])[1].exact;
true
