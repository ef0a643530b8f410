"""The soak's faults. Each harms only the test's own installation, and returns once it is over."""

import os
import shutil
import signal
import socket
import subprocess
import threading
import time
from collections import defaultdict
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import count

import psutil
import psycopg

from tests.loopback import eventually
from tests.soak.traffic import as_form

HOLD_SECONDS = 2
ALWAYS_NEEDED = ("database", "redis", "worker", "scheduler", "disk")


class SmallDisk:
    """A tmpfs, so that filling it fills nothing else."""

    SIZE = "3g"  # only what is written takes memory

    def __init__(self, folder):
        self.folder, self.refusal = folder, ""
        folder.mkdir()
        try:
            self._mount("-t", "tmpfs", "-o", f"size={self.SIZE}", "tmpfs")
        except (OSError, subprocess.CalledProcessError) as error:
            self.refusal = f"a tmpfs cannot be mounted here: {getattr(error, 'stderr', error)}"

    def _mount(self, *options):
        subprocess.run(["mount", *options, self.folder], check=True, capture_output=True, text=True)

    @contextmanager
    def full(self):
        assert os.path.ismount(self.folder)
        self._mount("-o", f"remount,size={shutil.disk_usage(self.folder).used + 60_000_000}")
        filler = self.folder / "filler"
        try:
            with filler.open("wb", 0) as file:

                def top_up():
                    with suppress(OSError):
                        while True:
                            file.write(bytes(1 << 20))

                top_up()
                yield top_up
        finally:
            filler.unlink()
            self._mount("-o", f"remount,size={self.SIZE}")

    def remove(self):
        if not self.refusal:
            subprocess.run(["umount", "--lazy", self.folder], check=True)


class Faults:
    def __init__(self, site, users, loggers, import_rows):
        """`users` act for the authority that gets the alerts, and for another."""
        self.site, self.users, self.loggers, self.import_rows = site, users, loggers, import_rows
        self.outages, self.imports, self._numbers = defaultdict(list), [], count()
        self._one_group_at_a_time = threading.Lock()

    def kinds(self):
        kinds = [
            self.kill_web_server, self.kill_worker, self.kill_one_worker_process,
            self.kill_scheduler, self.kill_postgres, self.flush_redis, self.lose_redis,
            self.stall_receiver, self.stop_mail_server, self.stall_uploads, self.import_large_file,
            self.kill_subscriber,
        ]  # fmt: skip
        return kinds if self.site.disk.refusal else [*kinds, self.fill_disk]

    def seconds_up(self, start, end, receiver):
        """For how long between the two times every part that the receiver needs was up."""
        up, reached = 0, start
        spans = sorted(span for part in (*ALWAYS_NEEDED, receiver) for span in self.outages[part])
        for began, ended in (*spans, (end, end)):
            up += max(min(began, end) - reached, 0)
            reached = max(reached, ended)
        return up

    @contextmanager
    def _down(self, part):
        began = time.time()
        yield
        self.outages[part].append((began, time.time()))

    def _kill_group(self, word, is_back=lambda process: True):
        old = eventually(lambda: self.site.child(word))
        os.killpg(old.pid, signal.SIGKILL)
        eventually(lambda: (new := self.site.child(word)) and new != old and is_back(new))

    def _readings_go_in(self):
        counts = [len(logger.readings) for logger in self.loggers]
        for logger, before in zip(self.loggers, counts, strict=True):
            eventually(lambda logger=logger, before=before: len(logger.readings) > before + 4, 200)

    def _database_answers(self):
        with suppress(psycopg.OperationalError), psycopg.connect(self.site.database_url):
            return True

    @contextmanager
    def _in_mid_group(self, *senders):
        """While it lasts, each of these has written a group's readings, and cannot commit them.

        The names are those of the processes' connections.
        """
        stuck = (
            "SELECT application_name FROM pg_stat_activity JOIN pg_locks USING (pid)"
            " WHERE NOT granted AND query LIKE 'INSERT INTO monitoring_dailysummary%'"
        )

        def catch_them():
            """The connection that holds them. It lets go soon, as another fault may need that."""
            with suppress(psycopg.OperationalError), ExitStack() as stack:
                database = stack.enter_context(closing(psycopg.connect(self.site.database_url)))
                database.execute("LOCK monitoring_dailysummary IN SHARE MODE")
                for _ in range(30):
                    database.execute("SELECT pg_sleep(0.1), pg_stat_clear_snapshot()")
                    if set(senders) <= {name for (name,) in database.execute(stuck)}:
                        return stack.pop_all()
            return None

        with self._one_group_at_a_time, eventually(catch_them, 200):
            yield

    def kill_web_server(self):
        with self._in_mid_group("serve"):
            self._kill_group("gunicorn")
        self._readings_go_in()

    def kill_subscriber(self):
        with self._in_mid_group("mqtt"):
            self.site.subscriber.kill()
            self.site.subscriber.wait()
            self.site.subscribe()

    def kill_worker(self):
        with self._down("worker"):
            self._kill_group("--concurrency", psutil.Process.children)

    def kill_one_worker_process(self):
        with suppress(psutil.NoSuchProcess):
            own = eventually(lambda: (w := self.site.child("--concurrency")) and w.children())
            own[next(self._numbers) % len(own)].kill()

    def kill_scheduler(self):
        """Its twin goes on."""
        self._kill_group(" beat")

    def kill_postgres(self):
        with self._down("database"), self._in_mid_group("serve", "mqtt"):
            with suppress(psutil.NoSuchProcess, AttributeError):  # a full disk was first
                server = self.site.child("unix_socket_directories")
                for process in (server, *server.children()):
                    with suppress(psutil.NoSuchProcess):
                        process.kill()
                eventually(lambda: self.site.child("unix_socket_directories") != server)
            eventually(self._database_answers)

    def flush_redis(self):
        with self.site.redis_in_hand:
            self.site.redis.flush()

    def lose_redis(self):
        with self.site.redis_in_hand, self._down("redis"):
            self.site.redis.kill()
            self._readings_go_in()
            self.site.redis.start()

    def stall_receiver(self):
        with self._down("stalling webhook"):
            self.site.stalling_hook.answering.clear()
            time.sleep(2 * HOLD_SECONDS)  # past the installation's timeout
            self.site.stalling_hook.answering.set()

    def stop_mail_server(self):
        with self._down("mail"):
            self.site.mail.stop()
            time.sleep(HOLD_SECONDS)
            self.site.mail.start()

    def stall_uploads(self):
        head = (
            "POST /api/v1/readings/ HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 5000\r\n"
            f"Authorization: Bearer {self.users[0].api.token}\r\nContent-Type: text/csv\r\n\r\n"
            "sensor,time,value\nS0,2001-01-01T00:00Z,12\n"  # which must never be stored
        )
        with ExitStack() as stalled:
            for _ in range(12):
                line = socket.create_connection(("127.0.0.1", self.site.port))
                with suppress(ConnectionError):
                    stalled.enter_context(line).sendall(head.encode())
            self._readings_go_in()

    def import_large_file(self):
        """It goes on beside the faults that follow."""
        user = self.users[len(self.imports) % 2]
        rows = (f"I{n},Import {len(self.imports)},planned" for n in range(self.import_rows))
        self.imports.append((user, user.upload("bridges", "\n".join(["code,name,status", *rows]))))

    def fill_disk(self):
        user, file = self.users[1], as_form("bridges", "code,name,status\nFULL,Mill,planned\n")
        with self._down("disk"):
            with self.site.disk.full() as top_up:
                # Others free a page now and then, so a small file may still find room.
                eventually(lambda: top_up() or user.attempt("imports/", *file) == 503)
                for _ in range(10):
                    top_up()
                    time.sleep(HOLD_SECONDS / 10)
            eventually(self._database_answers)
        user.send("imports/", *file)
