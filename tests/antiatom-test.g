# gap/antiatom.g against the definitions, with the command on the path.

LoadPackage("numericalsgps", false);;
before := NamesGVars();;
Read("gap/antiatom.g");

require := function(holds, what)
  if not holds then Error("this is false: ", what); fi;
end;;
added := Filtered(Difference(NamesGVars(), before), IsBoundGlobal);;
require(ForAll(Difference(added, ["before", "require"]), name -> StartsWith(name, "Antiatom")), "names are our own");

isAssociated := function(S, selection)
  local F, T;
  F := FrobeniusNumber(S);
  T := Union(Filtered([0 .. F], x -> x in S), selection);
  return ForAll([0 .. F], x -> (x in S) = ForAll(T, t -> x + t > F or x + t in T));
end;;
for S in Concatenation(NumericalSemigroupsWithFrobeniusNumber(7), [NumericalSemigroup(1)]) do
  sets := Filtered(Combinations(Gaps(S)), selection -> isAssociated(S, selection));
  require(Set(AntiatomAssociatedSets(S)) = Set(sets) and AntiatomCount(S) = Length(sets), MinimalGenerators(S));
od;

S := NumericalSemigroup([9 .. 13]);;
best := AntiatomSmallestPartition(S);;
require(best.size = 31 and Sum(best.partition) = 31 and not best.isLambdaMinimal, "the smallest size is 31");
require(isAssociated(S, best.selection), "the smallest is associated");
require(Length(AntiatomAssociatedSets(S, 2)) = 2, "the list has its limit");
require(AntiatomCount(NumericalSemigroup([41 .. 81])) = 268676944888, "P(N40)");
require(AntiatomLink(S, [14, 15]) = "http://127.0.0.1:8080/#g=9,10,11,12,13&x=14,15", "the link");

# More generators than Process takes arguments. S is symmetric, and without its last few it is not.
S := NumericalSemigroup([1020 .. 2038]);;
require(IsSymmetric(S) and AntiatomCount(S) = 1 and AntiatomAssociatedSets(S) = [[]], "1,019 generators");
require(AntiatomSmallestPartition(S).size = Sum(Gaps(S)) - Binomial(Genus(S), 2), "its partition");

AntiatomOptions.command := "target\\debug\\antiatom";;
require(AntiatomCount(NumericalSemigroup([9 .. 13])) = 6, "a path with backslashes");
require(IsSubset(AntiatomCommandFiles("C:\\My Tools\\antiatom.exe"),
  ["C:/My Tools/antiatom.exe", "/cygdrive/c/My Tools/antiatom.exe", "/mnt/c/My Tools/antiatom.exe"]), "a drive");
Print("all true\n");
