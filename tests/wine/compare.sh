#!/usr/bin/env bash
# Runs solve, convert, run, assign and grade on Linux and, as a Windows program, under Wine, and compares the exit
# statuses, what is printed and every file that is written. The only difference allowed is how a printed path is spelt.
# A zip is compared by what it holds, since it records the system that made it.
#
#   tests/wine/compare.sh [FOLDER]
#
# It needs Debian's wine, wine64 and python3. The work is left in FOLDER, which is artifacts/wine by default.
# Each side has a folder there, whose log/ holds what each command printed.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(realpath -m "${1:-$root/artifacts/wine}")
course="cours d'été Łódź"

for program in dotnet wine python3; do
  command -v "$program" >/dev/null || { echo "$program is not on the PATH." >&2; exit 2; }
done

# Wine reads file names in the locale's encoding, and cannot map .NET's generated code twice.
export LC_ALL=C.UTF-8 WINEPREFIX="$work/prefix" WINEDEBUG=-all DOTNET_EnableWriteXorExecute=0

build() {
  local publish=(dotnet publish "$root/src/Simplex.Cli" -c Release -v quiet -p:RunAnalyzers=false -p:Precompile=false)
  "${publish[@]}" --runtime win-x64 --self-contained --output "$work/tool-windows"
  "${publish[@]}" --output "$work/tool-linux"
  WINEDLLOVERRIDES="mscoree,mshtml=" wine wineboot --init >/dev/null 2>&1
}

crlf() { sed 's/$/\r/'; }

# The files of a course, as Windows programs save them.
write_inputs() {
  local homework="$root/tests/Simplex.Cli.Tests/Compatibility/homework-1"
  local problem=$'max z = 3café + 4thé\nmélange: 2café + 4thé <= 121\n2café + 2thé <= 80'
  mkdir -p "mes données" "mes cahiers" log
  crlf <<<"${problem//<=/≤}" >"mes données/crlf é.txt"
  crlf <<<"$problem" | iconv -t WINDOWS-1252 >"mes données/ansi.txt"
  crlf <<<"${problem//<=/≤}" | iconv -t UTF-16 >"mes données/utf-16.txt"
  crlf <<<$'\xef\xbb\xbf'"$problem" >"mes données/bom.txt"
  crlf <<<$'max café\ncafe\u0301 <= 3/2' >"mes données/decomposed.txt"
  crlf <<<$'max x + y\nx * y <= 4' >wrong.txt

  cp -r "$root/notebooks/." "mes cahiers"
  crlf >"mes cahiers/leçon 1.dib" <<'END'
#!markdown
# Leçon 1: $x_1 \le 4$
#!simplex --name menu
load ..\mes données\crlf é.txt
#!csharp
menu.Objective
END
  crlf <"$root/notebooks/getting-started.ipynb" >"mes cahiers/début.ipynb"

  crlf <"$homework/master.ipynb" >"maître.ipynb"
  crlf <<<$'id,name\ns001,Zoé Müller\ns002,José Núñez\ns003,Åsa Öberg' | iconv -t WINDOWS-1252 >"liste d'élèves.csv"
  mkdir "copies rendues"
  crlf <"$homework/submissions/kept-s001.ipynb" >"copies rendues/Zoé (1).ipynb"
  cp "$homework/submissions/kept-s002.ipynb" "copies rendues/José.ipynb"
  python3 -m zipfile --create "copies rendues.zip" "copies rendues"
  [[ ! -d $root/../shared ]] || cp -r --no-preserve=mode "$root/../shared/course-systems" systems
}

fault() {
  echo "$side: $1"
  faults=$((faults + 1))
}

# step NAME STATUS ARGUMENTS... runs one command, which must end with that status.
step() {
  local name=$1 expected=$2 status=0
  shift 2
  "${simplex[@]}" "$@" >"log/$name.out" 2>"log/$name.err" || status=$?
  ((status == expected)) || fault "$name ended with $status, not $expected. $(head -n 5 "log/$name.err")"
  steps=$((steps + 1))
}

# console NAME TYPED ARGUMENTS... runs one command in a terminal, where Windows applies a code page.
console() {
  local name=$1 typed=$2
  shift 2
  python3 "$root/tests/wine/terminal.py" "$side" "$typed" "${simplex[@]}" "$@" >"log/$name.screen" &&
    grep -qF '≤' "log/$name.screen" || fault "$name failed in a terminal, or did not show ≤."
  steps=$((steps + 1))
}

run_steps() {
  local model="mes données/crlf é.txt" roster="liste d'élèves.csv" format system
  step solve 0 solve "$model" --show steps,result,sensitivity,dual
  step encodings 0 solve "mes données/*.txt" --show result
  step piped 0 solve - --method interior-point <"$model"
  step wrong 2 solve wrong.txt "absent é.txt"
  for format in json html latex markdown svg; do
    step "$format" 0 solve "$model" --format "$format" --out "résultats/menu.$format"
  done
  step replace 0 solve "$model" --format html --show practice,chart --out "résultats/menu.html"
  for format in lp mps mps.gz; do
    step "to-$format" 0 convert "$model" --out "résultats/modèle.$format"
    step "from-$format" 0 solve "résultats/modèle.$format" --method sparse --show result
  done
  console printed "" solve "$model" --show model,result
  console typed $'max thé + żyto\nthé + 2żyto ≤ 7\nthé ≥ 1' solve - --show model,result

  step run 0 run "mes cahiers" --out "pages écrites"
  step in-place 0 run "mes cahiers/début.ipynb" --in-place
  step assign 0 assign "maître.ipynb" --roster "$roster" --out "à distribuer"
  step grade 0 grade "maître.ipynb" "copies rendues" --roster "$roster" --out "notes été"
  step grade-zip 0 grade "maître.ipynb" "copies rendues.zip" --roster "$roster" --out "notes zip"
  step grade-again 0 grade "maître.ipynb" "copies rendues.zip" --roster "$roster" --out "notes zip" --force

  [[ -d systems ]] || return 0
  for roster in moodle/worksheet.csv canvas/gradebook.csv blackboard/gc.xls brightspace/grades.csv gradescope/roster.csv; do
    system=${roster%/*}
    step "$system" 0 grade systems/master.ipynb "systems/$system/submissions-shared.zip" --roster "systems/$roster" --out "notes $system"
  done
}

mkdir -p "$work"
build
rm -rf "$work/inputs" "$work/running" "$work/linux" "$work/windows"
mkdir -p "$work/inputs/$course"
(cd "$work/inputs/$course" && write_inputs)

faults=0
for side in linux windows; do
  simplex=(dotnet "$work/tool-linux/simplex.dll")
  [[ $side == linux ]] || simplex=(wine "$work/tool-windows/simplex.exe")
  cp -a "$work/inputs" "$work/running"
  cd "$work/running/$course"
  steps=0
  run_steps </dev/null
  sed -i 's|\\|/|g; s|Z:/|/|g' log/*.out log/*.err
  # Whether a solve reports its progress depends on the clock.
  sed -Ei '/: [0-9,]+ pivots?/d' log/*.err
  find . -name '*.zip' -exec python3 -m zipfile --extract {} {}.unpacked ';' -delete
  cd "$work"
  mv running "$side"
done

diff -r linux windows | cut -c 1-200 || faults=$((faults + 1))
echo "$steps commands on each side, $(find windows -type f | wc -l) files compared, $faults faults"
((faults == 0))
