#!/usr/bin/env bash
# Runs scripts/shards.sbatch on a real one-node Slurm, which lives in a temporary folder, listens on
# loopback only, and is stopped at the end. It takes `antiatom` from the path.

# shellcheck source=scripts/env.sh
. "$(dirname "$0")/../scripts/env.sh"

export PATH="$TOOLS/slurm/usr/sbin:$TOOLS/slurm/usr/bin:$PATH"
# Slurm listens either on every address, or on that of the host's name.
host=$(hostname -s)
address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || true
[[ $address == 127.* ]] || fail "the Slurm test needs /etc/hosts to give $(hostname) a loopback address"

script=$PWD/scripts/shards.sbatch
cluster=$(mktemp -d)
# munged insists that everyone can reach its socket.
chmod 755 "$cluster"
# Inside a job of another cluster, these would lead the commands there.
unset "${!SLURM_@}" "${!SBATCH_@}"
export SLURM_CONF=$cluster/slurm.conf
daemons=()

stop() {
  local status=$?
  if [ "$status" != 0 ] && [ ${#daemons[@]} -gt 0 ]; then
    tail -n 20 "$cluster"/*.log "$cluster"/slurm-*.out >&2 || true
    timeout 10 scancel --me || true
  fi
  for daemon in "${daemons[@]}"; do
    kill "$daemon" 2>/dev/null || true
    wait "$daemon" || true
  done
  rm -rf "$cluster"
}
trap stop EXIT

# In the foreground, so that it is our child and is stopped by its own id. The last stops first.
start() {
  "$@" >"$cluster/$1.log" 2>&1 &
  daemons=("$!" "${daemons[@]}")
}

await() {
  for _ in {1..300}; do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.2
  done
  fail "gave up waiting for: $*"
}

is_idle() { [ "$(sinfo --noheader --format=%T)" = idle ]; }

read -r control_port node_port < <(python3 -c '
import socket
sockets = [socket.create_server(("127.0.0.1", 0)) for _ in range(2)]
print(*(s.getsockname()[1] for s in sockets))')

cd "$cluster"
mkdir state spool
cat >slurm.conf <<EOF
ClusterName=antiatom
SlurmctldHost=$host($address)
SlurmctldPort=$control_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$cluster/munge.socket,cred_expire=5
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$cluster/state
SlurmdSpoolDir=$cluster/spool
SlurmctldPidFile=$cluster/slurmctld.pid
SlurmdPidFile=$cluster/slurmd.pid
MailProg=/bin/true
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
MaxArraySize=5
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=$address CPUs=4
PartitionName=all Nodes=$host Default=YES
EOF
(umask 077 && head -c 128 /dev/urandom >munge.key)

start munged --foreground --key-file="$cluster/munge.key" --socket="$cluster/munge.socket" \
  --pid-file="$cluster/munged.pid" --seed-file="$cluster/munged.seed"
await test -S munge.socket
start slurmctld-wlm -D
start slurmd-wlm -D -d "$(command -v slurmstepd-wlm)"
await is_idle

listening=$(ss --no-header --listening --tcp --numeric "sport = :$control_port or sport = :$node_port")
[ "$(grep -c -F " $address:" <<<"$listening")" = 2 ] || fail "not on loopback alone: $listening"

submit() { timeout 120 sbatch --quiet --wait --array="$1" "$script" 4 "${@:2}"; }

census=(census --genus 16 --filter 'count is odd')
submit 1,2,4 rows "${census[@]}"
if antiatom merge rows/* 2>refusal; then fail "three of four shards were merged"; fi
grep -q 'shard 3/4 is missing' refusal
submit 3 rows "${census[@]}"
cmp <(antiatom merge rows/*) <(antiatom "${census[@]}")

table=(table '<a..a+k>' --for a=3..12 --for k=1..a-1)
submit 0-3 table "${table[@]}"
cmp <(antiatom merge table/*) <(antiatom "${table[@]}")

submit 1-4 count count N_40
[ "$(antiatom merge count/*)" = 268676944888 ] || fail "the shards of a count have the wrong total"

# More shards than an array can have, each with a checkpoint of its own.
for offset in 0 4; do
  timeout 120 sbatch --quiet --wait --array=1-4 "$script" --offset "$offset" 8 many count N_40 --checkpoint=saved/n40
done
[ "$(antiatom merge many/*)" = 268676944888 ] || fail "eight shards in two arrays have the wrong total"
[ "$(echo saved/*)" = "$(echo saved/n40.{1..8})" ] || fail "the checkpoints are $(echo saved/*)"

# This count never ends, so the task is still running when it is requeued, and when it is cancelled.
job=$(sbatch --parsable --array=2 "$script" 2 endless count N_100 --checkpoint saved/n100)
has_stopped() { [ "$(grep -c 'interrupted; proven bounds' "slurm-${job}_2.out")" = "$1" ]; }
has_saved() { [ saved/n100.2 -nt mark ]; }

touch mark
await has_saved
scontrol requeue "${job}_2"
await has_stopped 1
touch mark
await has_saved
scancel "$job"
await has_stopped 2
[ -z "$(find endless saved -type f ! -name 'n40.?' ! -name n100.2)" ] || fail "a stopped task left files behind"
