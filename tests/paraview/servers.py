"""Starts several ranks, or a server, on this machine."""

import os
import socket
import subprocess
from contextlib import contextmanager

from support import run

ENVIRONMENT = os.environ | {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1"}
# Open MPI 5 cannot start when told to use the loopback interface alone.
LOOPBACK = "--mca oob_tcp_if_include lo" if " 4." in run("mpiexec", "--version").stdout else ""
MPIEXEC = f"mpiexec --oversubscribe --mca btl self,vader {LOOPBACK} -n".split()


@contextmanager
def pvserver(ranks=1, environment=ENVIRONMENT, wrapper=()):
    """Gives the port when the server listens. It must end by itself once its client has."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [*MPIEXEC, str(ranks), "pvserver", f"--server-port={port}", "--hostname=127.0.0.1"]
    with subprocess.Popen([*wrapper, *command], env=environment, stdout=subprocess.PIPE) as server:
        try:
            # A client that comes too early logs errors while it tries again.
            assert any(b"Accepting connection" in line for line in server.stdout)
            yield port
            server.communicate(timeout=60)
            assert server.returncode == 0
        finally:
            server.terminate()
