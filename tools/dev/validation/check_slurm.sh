#!/usr/bin/env bash
# Runs a sweep as a job array on a real one-node Slurm, and checks that its shards merge to the
# table of a plain run. Needs root.
#
#   tools/dev/validation/check_slurm.sh [SWEEP.yaml]
#
# Slurm's daemons listen on every address that they see. So they run in a network namespace that
# has only a loopback device, and in a process namespace that ends them when this script ends.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../../setup.sh"
sweep=$(realpath "${1:-$root/examples/sweeps/hypercube.yaml}")
export BRACEWALL=${BRACEWALL:-$root/build/bracewall}
shards=4

if [[ ${2:-} != --isolated ]]; then
  ((EUID == 0)) || { echo "This needs root, to make the namespaces." >&2; exit 1; }
  install_missing slurmctld slurmd slurm-client munge iproute2
  exec unshare --net --uts --pid --mount-proc --kill-child "$0" "$sweep" --isolated
fi

folder=$(mktemp -d)
chmod 755 "$folder" # munged refuses a socket that others cannot reach
cd "$folder"
stop() {
  local status=$?
  jobs -p | xargs -r kill
  wait
  if ((status == 0)); then rm -r "$folder"; else echo "Failed; the logs are in $folder" >&2; fi
}
trap stop EXIT

hostname localhost
ip link set lo up
ip address add 127.0.0.2/8 dev lo # address look-ups fail while there is only 127.0.0.1

export SLURM_CONF=$folder/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=bracewall
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=root
AuthInfo=socket=$folder/munge.socket
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=$(nproc)
PartitionName=all Nodes=localhost Default=YES State=UP
END

wait_until() {
  for _ in {1..120}; do
    if "$@"; then return; fi
    sleep 0.5
  done
  echo "Gave up waiting for: $*" >&2
  return 1
}
node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }

mkdir state spool
mungekey --create --keyfile="$folder/munge.key"
munged --foreground --key-file="$folder/munge.key" --socket="$folder/munge.socket" \
  --pid-file="$folder/munged.pid" --seed-file="$folder/munged.seed" &>munged.log &
wait_until test -S munge.socket
slurmctld -D &>slurmctld.log &
slurmd -D &>slurmd.log &
wait_until node_is_idle

sbatch --wait --array="1-$shards" "$root/examples/sweeps/slurm-job.sh" "$sweep" shards "$shards"
"$BRACEWALL" merge shards/*.csv -o merged.csv
"$BRACEWALL" batch "$sweep" -o whole.csv
cmp merged.csv whole.csv
echo "$(sinfo --version): $shards shards merge to the same $(($(wc -l <whole.csv) - 1)) rows."
