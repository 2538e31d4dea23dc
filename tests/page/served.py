"""A server of `rcpp serve` on the loopback address, for one test."""

import http.client
import json
import re
import shlex
import signal
import subprocess
import time

from product import RCPP, ProductTest

SMALL_ORDER = "Product,Qty,OD (mm),Wall (mm),Length (m),kg/m\nMain,30,630,37.4,5.8,70\nBranch,90,250,14.8,5.8,11\n"
# Its bound stays below its best plan, so a search for it takes all its time.
OPEN_ORDER = "Qty,OD (mm),Wall (mm),Length (m)\n" + "".join(
    f"{40 + 7 * step},{900 - 61 * step},{20 - step},{3.1 + 0.83 * (step * 5 % 11):.2f}\n" for step in range(12))
PATIENCE = 120


def until(condition):
    """Returns the first true value."""
    end = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < end, "waited in vain"
        time.sleep(0.05)
    return value


def without_statistics(text):
    return {key: value for key, value in json.loads(text).items() if key != "statistics"}


class ServedTest(ProductTest):
    def serve(self, *flags, **settings):
        """Starts it in an empty folder. In the end it has to stop cleanly, and that folder has to be empty still."""
        folder = self.scratch / f"server-{len(list(self.scratch.glob('server-*')))}"
        folder.mkdir()
        self.server = subprocess.Popen([RCPP, "serve", *map(str, flags)], cwd=folder, stdout=subprocess.PIPE,
                                       stderr=subprocess.PIPE, text=True, **settings)
        self.addCleanup(self.end, self.server, folder)
        self.address = self.server.stdout.readline().strip()
        port, self.token = re.fullmatch(r"http://127\.0\.0\.1:(\d+)/([0-9a-f]{32})/", self.address).groups()
        self.port = int(port)

    def end(self, server, folder):
        was_running = server.poll() is None
        server.send_signal(signal.SIGINT)
        try:
            _, complaints = server.communicate(timeout=PATIENCE)
        finally:
            server.kill()
        self.assertTrue(was_running, complaints)
        self.assertEqual(server.returncode, 0, complaints)
        self.assertEqual(list(folder.iterdir()), [])

    def send(self, path, body=None, headers=None, status=200):
        """A path that begins with a slash gets no token. Returns the body, and keeps the headers."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request("GET" if body is None else "POST", path if path.startswith("/") else f"/{self.token}/{path}",
                               json.dumps(body) if isinstance(body, dict) else body, headers or {})
            response = connection.getresponse()
            self.headers, answer = response.headers, response.read()
        finally:
            connection.close()
        self.assertEqual(response.status, status, answer[:500])
        return answer

    def ask(self, path, body=None):
        return json.loads(self.send(path, body))

    def job(self, order, *flags, name="order.csv"):
        upload = self.ask("orders", order.encode() if isinstance(order, str) else order)
        return {"order": upload["id"], "name": name, "flags": ["--container", "40hc", *map(str, flags)]}

    def start(self, order, *flags, **naming):
        return "searches/" + self.ask("searches", self.job(order, *flags, **naming))["id"]

    def ended(self, search):
        until(lambda: not self.ask(search)["is_running"])
        return self.ask(search)

    def repeat(self, command):
        """Runs a command that the page has shown, in the scratch folder."""
        self.assertEqual(shlex.split(command)[:2], ["rcpp", "ship"])
        self.call("bash", "-c", shlex.quote(str(RCPP)) + command.removeprefix("rcpp"))
