"""The compose file and the Dockerfile, read as an engine would read them, and run as plain processes."""

import json
import re
import shlex
import subprocess
import sys
from io import BytesIO
from pathlib import Path

import yaml
from dockerfile_parse import DockerfileParser

from tests.running import Server, clean_environment, wait_for
from tests.servers import PASSWORD, Process, free_port, program

CHECKOUT = Path(__file__).parents[2]
COMPOSE = yaml.safe_load((CHECKOUT / "docker-compose.yml").read_text())
SERVICES = COMPOSE["services"]
IMAGE = DockerfileParser(fileobj=BytesIO((CHECKOUT / "Dockerfile").read_bytes()))

DOT_ENV = {
    "SECRET_KEY": "0123456789abcdef" * 4,
    "PORTAL_URL": "https://portal.example.invalid",
    "POSTGRES_PASSWORD": PASSWORD,
    "REDIS_PASSWORD": "only-for-this-redis",
    "METRICS_TOKEN": "only-for-these-metrics",
    "REGPORTAL_ADMIN_PASSWORD": "a first password for admin",
}
QUICK = {"JOB_HEARTBEAT_S": "0.3", "JOB_DEAD_AFTER_S": "3", "JOB_RESEND_AFTER_S": "2", "SCHEDULE_SPEED": "10"}
THROUGH_THE_PROXY = {"X-Forwarded-Proto": "https", "X-Forwarded-For": "203.0.113.7"}


def instructions(kind):
    return [line["value"] for line in IMAGE.structure if line["instruction"] == kind]


class Deployment:
    """Every service on loopback. Only addresses, folders and timings differ from the files."""

    def __init__(self, folder, postgres):
        self.folder, self.postgres, self.processes = folder, postgres, {}
        web, self.redis_port = f"127.0.0.1:{free_port()}", free_port()
        self.server = Server(None, f"http://{web}", "", THROUGH_THE_PROXY)
        self._local = {
            "0.0.0.0:8000": web,
            "127.0.0.1:8000": web,
            "@postgres:": "@127.0.0.1:",
            "@redis:": "@127.0.0.1:",
            "5432": str(postgres.port),
            "6379": str(self.redis_port),
            "/var/lib/regportal": f"{folder}/data",
            "/srv/static": f"{folder}/static",
            "$$": "$",
        }

    def localised(self, text):
        def fill(found):
            name, kind, fallback = found.groups()
            return DOT_ENV[name] if kind == "?" else DOT_ENV.get(name, fallback)

        text = re.sub(r"\$\{(\w+):([?-])([^}]*)\}", fill, text)
        return re.sub("|".join(map(re.escape, self._local)), lambda found: self._local[found[0]], text)

    def environment(self, service, **changes):
        # This machine's caches are kept, to spare the tests a compilation.
        stated = {name: value for name, value in IMAGE.envs.items() if "CACHE" not in name}
        stated |= SERVICES[service].get("environment", {})
        base = clean_environment(PYTHONPATH=str(CHECKOUT), no_proxy="127.0.0.1", **QUICK)
        base["PATH"] = f"{Path(sys.executable).parent}:{base['PATH']}"
        return base | {name: self.localised(value) for name, value in stated.items()} | changes

    def command(self, service):
        command = SERVICES[service].get("command") or json.loads(IMAGE.cmd)
        return [
            self.localised(word) for word in (shlex.split(command) if isinstance(command, str) else command)
        ]

    def run(self, command, service="migrate", **changes):
        options = {"cwd": self.folder, "capture_output": True, "text": True, "timeout": 300}
        return subprocess.run(command, env=self.environment(service, **changes), check=False, **options)

    def collect_static_files(self):
        [line] = [line for line in instructions("RUN") if "collectstatic" in line]
        return self.run(shlex.split(line), REGPORTAL_PRODUCTION="false", SECRET_KEY="")

    def start(self, *services):
        for service in services:
            command = self.command(service)
            if service == "redis":
                command = [program(command[0]), *command[1:], "--bind", "127.0.0.1"]
            log = self.folder / f"{service}.log"
            self.processes[service] = Process(
                command, log, env=self.environment(service), cwd=self.folder
            ).start()

    def is_healthy(self, service):
        kind, *words = map(self.localised, SERVICES[service]["healthcheck"]["test"])
        return self.run(["sh", "-c", *words] if kind == "CMD-SHELL" else words, service).returncode == 0

    def wait_until_healthy(self, service):
        def check():
            assert self.processes[service].is_running, self.processes[service].log.read_text()
            return self.is_healthy(service)

        wait_for(check)

    def log_lines(self, service):
        lines = self.processes[service].log.read_text().splitlines()
        return [json.loads(line) for line in lines if line.startswith("{")]

    def query(self, sql, *values):
        return self.postgres.query("regportal", sql, *values)

    def stop(self):
        for process in self.processes.values():
            process.kill()
