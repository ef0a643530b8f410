import subprocess

from redis import Redis

from tests.loopback import eventually, free_port, is_listening


class RedisServer:
    def __init__(self, program):
        self.program, self.port = program, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def start(self):
        flags = ["--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self.process = subprocess.Popen([self.program, *flags], stdout=subprocess.DEVNULL)
        eventually(lambda: is_listening(self.port))

    def flush(self):
        Redis.from_url(self.url).flushall()

    def kill(self):
        self.process.kill()
        self.process.wait()
