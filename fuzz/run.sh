#!/bin/sh
# fuzz/run.sh SECONDS [TARGET…]: fuzzes each target for so long, two at a time. It needs `cargo install cargo-fuzz`.
set -eu
cd "$(dirname "$0")/.."
seconds=$1
shift
[ $# -gt 0 ] || set -- $(cargo fuzz list)
cargo fuzz build --sanitizer none
fixtures=tests/fixtures
for target; do
  case $target in
    json) seeds="$fixtures/*.json" ;;
    text | revise) seeds="$fixtures/*.txt" ;;
    csv) seeds="$fixtures/*.csv" ;;
    matrix | counted) seeds="fuzz/seeds/$target.*" ;;
    dimacs) seeds="$fixtures/*.gr" ;;
    tntp) seeds="$fixtures/*_net.tntp" ;;
    coordinates) seeds="$fixtures/*_node.tntp fuzz/seeds/*.co" ;;
    node_link) seeds="$fixtures/markup/*.json" ;;
    *) seeds="$fixtures/markup/*.$target" ;;
  esac
  mkdir -p "fuzz/corpus/$target" fuzz/artifacts
  cp $seeds "fuzz/corpus/$target"
done
programs=fuzz/target/$(rustc -vV | sed -n 's/^host: //p')/release
printf '%s\n' "$@" | xargs -P 2 -I % sh -c '
  "$1/$0" fuzz/corpus/$0 -dict=fuzz/words.dict -max_total_time=$2 -timeout=20 -artifact_prefix=fuzz/artifacts/$0- \
    > fuzz/artifacts/$0.log 2>&1 && echo "$0: $(tail -n 1 fuzz/artifacts/$0.log)" ||
    { echo "$0: FAILED, see fuzz/artifacts/$0.log"; exit 1; }' % "$programs" "$seconds"
