# Antiatom for GAP. It calls the command `antiatom` on semigroups of the package numericalsgps.
#
#   Read("antiatom.g");
#   AntiatomCount(NumericalSemigroup([9 .. 13]));
#
# An associated set T is given by its selection, the list of its elements outside S.

if LoadPackage("numericalsgps", false) = fail then
  Error("antiatom.g needs the package numericalsgps");
fi;

# command:   the name of the command if it is on the PATH, or else the path of its file.
# timeLimit: a whole number of seconds, or fail for no limit.
# explorer:  the address of the web page, which links start with.
AntiatomOptions := rec(command := "antiatom", timeLimit := fail, explorer := "http://127.0.0.1:8080/");

# The minimal generators of S, as strings.
AntiatomGenerators := function(S)
  if not IsNumericalSemigroup(S) then
    Error("Antiatom: <S> must be a numerical semigroup");
  fi;
  return List(MinimalGenerators(S), String);
end;

# The files that a name or a path may refer to. On Windows, GAP runs under Cygwin or WSL, where
# C:\ is called /cygdrive/c/ or /mnt/c/.
AntiatomCommandFiles := function(command)
  local slashed, files, root;
  if not ForAny("/\\", c -> c in command) then
    return List(DirectoriesSystemPrograms(), folder -> Filename(folder, command));
  fi;
  slashed := ReplacedString(command, "\\", "/");
  files := [command, slashed];
  if Length(slashed) > 2 and slashed{[2, 3]} = ":/" then
    for root in ["/cygdrive/", "/mnt/"] do
      Add(files, Concatenation(root, LowercaseString(slashed{[1]}), slashed{[3 .. Length(slashed)]}));
    od;
  fi;
  return files;
end;

# Runs a subcommand on S, and returns the lines of JSON that it prints as GAP's lists and records.
# The answer names the generators that the command read, and they must be those of S.
AntiatomRun := function(subcommand, S, options)
  local generators, command, input, output, status, change, lines, answered;
  generators := AntiatomGenerators(S);
  command := First(AntiatomCommandFiles(AntiatomOptions.command),
                   file -> IsExecutableFile(file) = true and not IsDirectoryPath(file));
  if command = fail then
    Error("Antiatom: the command ", AntiatomOptions.command, " was not found; ",
          "install it, or set AntiatomOptions.command to its file");
  fi;
  if AntiatomOptions.timeLimit <> fail then
    options := Concatenation(options, ["--time-limit", String(AntiatomOptions.timeLimit)]);
  fi;

  if subcommand = "list" then
    options := Concatenation(options, ["--generators-first"]);
  fi;

  # S goes through stdin, because Process silently drops all arguments after the 1,022nd.
  input := InputTextString(JoinStringsWithSeparator(generators, ","));
  output := "";
  status := Process(DirectoryCurrent(), command, input, OutputTextString(output, true),
    Concatenation([subcommand, "-", "--json", "--as", "generators"], options));
  if status = 3 then
    Error("Antiatom: stopped before the end; the proven bounds are printed above");
  elif status <> 0 then
    Error("Antiatom: the command failed with status ", status, "; its message is printed above");
  fi;

  # Turn the JSON into GAP syntax. Its only strings are keys and counts, so dropping the quotes
  # leaves field names and integers.
  for change in [["\"", ""], [":", ":="], ["{", "rec("], ["}", ")"], ["null", "fail"], ["\n", ","]] do
    output := ReplacedString(output, change[1], change[2]);
  od;
  lines := EvalString(Concatenation("[", output, "]"));
  if lines = [] then
    answered := [];
  elif subcommand = "list" then
    answered := Remove(lines, 1);
  else
    answered := lines[1].generators;
  fi;
  if answered <> Set(generators, Int) then
    Error("Antiatom: the command did not answer for the generators of <S>");
  fi;
  return lines;
end;

# P(S), the number of numerical sets associated to S.
AntiatomCount := S -> AntiatomRun("count", S, [])[1].count;

# The selections of the associated sets. An optional second argument limits their number.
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

# The link that opens S in the explorer, with a selection if one is given.
AntiatomLink := function(S, selection...)
  local link;
  link := Concatenation(AntiatomOptions.explorer, "#g=", JoinStringsWithSeparator(AntiatomGenerators(S), ","));
  if selection <> [] and selection[1] <> [] then
    Append(link, Concatenation("&x=", JoinStringsWithSeparator(List(selection[1], String), ",")));
  fi;
  return link;
end;
