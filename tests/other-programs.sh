#!/usr/bin/env bash
# Our output in the programs that it is meant for. A check whose program is missing is skipped and
# named, unless ALL_CHECKS=1. The results stay in target/exports, to be looked at.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/../scripts/env.sh"

build_command
export PATH="$PWD/target/debug:$PATH"
out=target/exports
rm -rf "$out"
mkdir -p "$out"

figures=(
  "25,29,32,45 --set 71"
  "19,21,24 --set 55,74,79,98 --colour-edges --by-value"
  "23,77,85,93,96,101,137 --colour-edges"
  "5..9 --set 1,3"
  "25,29,32,45 --set 71 --marks"
  "25,29,32,45 --set 117,142 --marks"
  "25,29,32,45 --set 71,142 --marks"
  "6,25,29 --set 23 --marks"
  "25,29,32,45 --set 71 --algorithm"
  "9..13 --set 1,14 --figure young-dual"
  "5..9 --set 1 --marks --figure gpf"
  "15,34,38,57,61,80,84,103,107,126,130,149,153,172,176 --figure gpf"
  "8,9,15,21,28 --figure gpf --set 19"
  "9..13 --figure young"
  "333,555,757 --figure young"
  "20000..21000 --colour-edges"
  "5,2001..2004"
  "2,3"
  "1 --figure young"
  "9..13 --figure sets"
  "10..19 --figure sets"
  "5,301..304 --figure sets"
  "1 --figure sets"
)

export_figures() {
  local i arguments
  for i in "${!figures[@]}"; do
    # A sheet is no graph.
    [[ $1 = dot && ${figures[$i]} = *"--figure sets"* ]] && continue
    read -ra arguments <<<"${figures[$i]}"
    antiatom export "${arguments[@]}" --format "$1" --base-url http://localhost/ >"$out/$i.$1" 2>/dev/null
  done
}

check_pdflatex() {
  export_figures tikz
  {
    printf '%s\n' '\documentclass{article}\usepackage{tikz}\pdfhorigin=0pt\pdfvorigin=0pt\begin{document}'
    printf '\\setbox0\\hbox{\\input{%s.tikz}}\\pdfpagewidth=\\wd0\\pdfpageheight=\\ht0\\shipout\\box0\n' "${!figures[@]}"
    printf '%s\n' '\end{document}'
  } >"$out/figures.tex"
  (cd "$out" && pdflatex -halt-on-error -interaction=batchmode figures.tex >/dev/null) || fail "see $out/figures.log"
  grep -q "(${#figures[@]} pages" "$out/figures.log"

  # With a width of 12 cm, no figure may overflow the text of an article.
  {
    printf '%s\n' '\documentclass{article}\usepackage{tikz}\begin{document}'
    for s in 50..75 N_100 5,151..154 19,21,24; do
      printf '\\noindent\\ignorespaces%%\n%s\n\n' "$(antiatom export "$s" --format tikz --width 12)"
    done
    printf '\\noindent\\ignorespaces%%\n%s\n\n' "$(antiatom export 7..13 --figure sets --format tikz --width 12)"
    printf '%s\n' '\end{document}'
  } >"$out/fitted.tex"
  (cd "$out" && pdflatex -halt-on-error -interaction=batchmode fitted.tex >/dev/null) || fail "see $out/fitted.log"
  if grep Overfull "$out/fitted.log"; then fail "a fitted figure overflows"; fi
  typeset_tables
}

# With a row that is no semigroup, one that is stopped, and headings full of TeX's own signs.
typeset_tables() {
  {
    printf '%s\n' '\documentclass{article}\begin{document}'
    antiatom table '<n, n+2, 60/(n-5)>' --for n=-1..9 --format latex
    antiatom table '{0, 2n+1, 2n+3, ..., 4n-1, 4n+2->}' --for n=1,30 --columns generators --format latex
    antiatom table N_n --for n=3,400 --time-limit 0.1 --format latex \
      --columns 'count, ratio(void_size), 2^{κ} % 3, |M| ≥ 2 & λ-minimal, $-F$' 2>/dev/null || [ $? = 3 ]
    printf '%s\n' '\end{document}'
  } >"$out/tables.tex"
  (cd "$out" && pdflatex -halt-on-error -interaction=batchmode tables.tex >/dev/null) || fail "see $out/tables.log"
}

check_dot() {
  export_figures dot
  # With our layout and with its own, and without a warning.
  for file in "$out"/*.dot; do
    dot -Tsvg -O "$file" 2>>"$out/dot.log"
    grep -v 'layout=' "$file" | dot -Tcanon >/dev/null 2>>"$out/dot.log"
  done
  [ ! -s "$out/dot.log" ] || fail "$(cat "$out/dot.log")"
}

run_gap() { gap -q -b --quitonbreak -l "$TOOLS/gap;" "$1" </dev/null; }

# With this setting, a hopeless count must end in an error with these words.
gap_refuses() {
  printf 'Read("gap/antiatom.g"); %s; AntiatomCount(NumericalSemigroup([201 .. 401]));\n' "$1" >"$out/refused.g"
  if run_gap "$out/refused.g" >"$out/refused.log" 2>&1; then fail "GAP went on after $1"; fi
  grep -q "$2" "$out/refused.log" || fail "see $out/refused.log"
}

check_gap() {
  local case arguments
  for case in "25,29,32,45 --set 71" "25,29,32,45 --set 13,38" "5..9 --set 3" "49,342,349,350" "333,555,757" "2,3" "1"; do
    read -ra arguments <<<"$case"
    antiatom export "${arguments[@]}" --format gap >"$out/check.g"
    [ "$(run_gap "$out/check.g" | grep -c ': agrees')" = 4 ] || fail "GAP disagrees on $case"
  done
  gap -q -l "$TOOLS/gap;" -c 'QuitGap(Test("tests/frozen-gap.tst"));' </dev/null || fail "see tests/frozen-gap.tst"
  # The script must be able to fail.
  antiatom export 5..9 --format gap | sed 's/F, 4)/F, 5)/' >"$out/wrong.g"
  if run_gap "$out/wrong.g" >/dev/null 2>&1; then fail "GAP accepted a wrong Frobenius number"; fi

  [ "$(run_gap tests/antiatom-test.g)" = "all true" ] || fail "see tests/antiatom-test.g"
  gap_refuses 'AntiatomOptions.command := "no-such-command"' "was not found"
  gap_refuses "AntiatomOptions.timeLimit := 1" "proven bounds"
  printf '#!/bin/sh\necho 3,5 | antiatom "$@"\n' >"$out/misreads"
  chmod +x "$out/misreads"
  gap_refuses "AntiatomOptions.command := \"$out/misreads\"" "did not answer for the generators"
  python3 tests/gap_sessions.py "$TOOLS/gap" "$out"
}

check_parallel() {
  PARALLEL_HOME="$out" parallel antiatom census --genus 14 --threads 1 --shard {}/4 '>' "$out/part{}.csv" ::: 1 2 3 4
  cmp <(tail -q -n +2 "$out"/part?.csv | sort) <(antiatom census --genus 14 | tail -n +2 | sort)
  PARALLEL_HOME="$out" parallel antiatom census --genus 14 --threads 1 --shard {}/4 --output "$out/sealed{}.csv" ::: 1 2 3 4
  cmp <(antiatom merge "$out"/sealed?.csv) <(antiatom census --genus 14)
}

check_slurm() { tests/slurm.sh; }

check_firefox() { node tests/firefox.js; }

available() {
  case $1 in
  pdflatex) have pdflatex && kpsewhich tikz.sty >/dev/null ;;
  gap) have gap && [ -d "$TOOLS/gap/pkg/numericalsgps" ] ;;
  parallel) parallel --version 2>/dev/null | grep GNU >/dev/null ;;
  slurm) [ -f "$TOOLS/slurm/version" ] ;;
  firefox) have firefox-esr || have firefox ;;
  *) have "$1" ;;
  esac
}

skipped=()
for program in pdflatex dot gap parallel slurm firefox; do
  if available "$program"; then
    "check_$program"
    echo "$program: passed"
  else
    skipped+=("$program")
  fi
done
if [ ${#skipped[@]} -gt 0 ]; then
  [ -z "${ALL_CHECKS:-}" ] || fail "missing: ${skipped[*]}"
  say "Skipped the checks that need: ${skipped[*]}. On Debian, 'scripts/setup.sh exports' installs them."
fi
