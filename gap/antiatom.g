# Antiatom for GAP. It calls the command `antiatom` on semigroups of the package numericalsgps.
#
#   Read("antiatom.g");
#   AntiatomCount(NumericalSemigroup([9 .. 13]));
#
# An associated set T is given by its selection, the list of its elements outside S.

if LoadPackage("numericalsgps", false) = fail then
  Error("antiatom.g needs the package numericalsgps");
fi;

# command: a name on the path, or a file. timeLimit: whole seconds, or fail for none.
# explorer: the address of the page, for links.
AntiatomOptions := rec(command := "antiatom", timeLimit := fail, explorer := "http://127.0.0.1:8080/");

AntiatomGenerators := function(S)
  if not IsNumericalSemigroup(S) then
    Error("Antiatom: <S> must be a numerical semigroup");
  fi;
  return List(MinimalGenerators(S), String);
end;

# Runs a subcommand on S, and returns the lines of JSON that it prints as GAP's lists and records.
AntiatomRun := function(subcommand, S, options)
  local command, output, status, change;
  command := AntiatomOptions.command;
  if not '/' in command then
    command := Filename(DirectoriesSystemPrograms(), command);
  fi;
  if command = fail or IsExecutableFile(command) <> true then
    Error("Antiatom: the command ", AntiatomOptions.command, " was not found; ",
          "install it, or set AntiatomOptions.command to its file");
  fi;
  if AntiatomOptions.timeLimit <> fail then
    options := Concatenation(options, ["--time-limit", String(AntiatomOptions.timeLimit)]);
  fi;

  output := "";
  status := Process(DirectoryCurrent(), command, InputTextNone(), OutputTextString(output, true),
    Concatenation([subcommand, "--json", "--as", "generators"], options, AntiatomGenerators(S)));
  if status = 3 then
    Error("Antiatom: stopped before the end; what it has proven is printed above");
  elif status <> 0 then
    Error("Antiatom: the command failed with status ", status, "; its message is printed above");
  fi;

  # The only strings are keys and counts, so dropping the quotes leaves names and integers.
  for change in [["\"", ""], [":", ":="], ["{", "rec("], ["}", ")"], ["null", "fail"], ["\n", ","]] do
    output := ReplacedString(output, change[1], change[2]);
  od;
  return EvalString(Concatenation("[", output, "]"));
end;

# P(S), the number of numerical sets associated to S.
AntiatomCount := S -> AntiatomRun("count", S, [])[1].count;

# The selections of the associated sets: all of them, or the first so many.
AntiatomAssociatedSets := function(S, limit...)
  return AntiatomRun("list", S, Concatenation(List(limit, n -> ["--limit", String(n)])));
end;

# The smallest partition of an associated set.
AntiatomSmallestPartition := function(S)
  local best;
  best := AntiatomRun("smallest", S, [])[1];
  return rec(size := best.size, partition := best.partition, selection := best.selection,
             isLambdaMinimal := best.lambda_minimal);
end;

# The link that opens S in the explorer, perhaps with a selection.
AntiatomLink := function(S, selection...)
  local link;
  link := Concatenation(AntiatomOptions.explorer, "#g=", JoinStringsWithSeparator(AntiatomGenerators(S), ","));
  if selection <> [] and selection[1] <> [] then
    Append(link, Concatenation("&x=", JoinStringsWithSeparator(List(selection[1], String), ",")));
  fi;
  return link;
end;
