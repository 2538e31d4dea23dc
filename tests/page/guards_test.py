"""What the page's server refuses, and what it survives."""

import os
import random
import socket
from pathlib import Path

from page.served import OPEN_ORDER, PATIENCE, SMALL_ORDER, ServedTest, until
from product import RCPP

MEGABYTE = 1 << 20


class Starting(ServedTest):
    def with_opener(self):
        """An environment whose xdg-open only writes down its arguments."""
        opener = self.write("bin/xdg-open", f'#!/bin/sh\necho "$@" >>{self.scratch}/opened\n', executable=True)
        self.write("opened", "")
        return os.environ | {"PATH": str(opener.parent)}

    def test_it_opens_the_printed_address_unless_told_not_to(self):
        environment = self.with_opener()
        self.serve("--no-browser", env=environment)
        self.send("")
        first = self.token
        self.serve(env=environment)
        self.assertEqual(until((self.scratch / "opened").read_text), self.address + "\n")
        self.assertNotEqual(self.token, first)

    def test_it_serves_where_no_browser_can_be_opened(self):
        self.serve(env=os.environ | {"PATH": str(self.scratch)})
        self.assertIn(b"<h1>", self.send(""))

    def test_a_port_that_is_taken_or_impossible_is_bad_input(self):
        self.serve("--no-browser", "--port", 0)
        self.assertIn(f"cannot listen on port {self.port}", self.call(RCPP, "serve", "--port", self.port, status=2).stderr)
        self.assertIn("0 to 65535", self.call(RCPP, "serve", "--port", 65536, status=2).stderr)

    def test_a_search_is_no_longer_than_the_server_allows(self):
        self.serve("--no-browser", "--longest-search", 1)
        for flags in (["--time-limit", 2], ["--time-limit", "inf"], [], ["--time-limit", 2, "--work-limit", 5]):
            self.assertIn(b"at most 1 s", self.send("searches", self.job(OPEN_ORDER, *flags), status=400))
        self.assertEqual(self.ended(self.start(OPEN_ORDER, "--work-limit", 1e12))["result"]["stopped_by"], "interrupt")


class Guards(ServedTest):
    def setUp(self):
        super().setUp()
        self.serve("--no-browser")

    def connect(self):
        connection = socket.create_connection(("127.0.0.1", self.port), timeout=PATIENCE)
        self.addCleanup(connection.close)
        return connection

    def test_it_listens_on_the_loopback_address_alone(self):
        sockets = [line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()[1:]]
        listening = [fields[1] for fields in sockets if fields[3] == "0A" and fields[1].endswith(f":{self.port:04X}")]
        self.assertEqual(listening, [f"0100007F:{self.port:04X}"])

    def test_other_host_names_are_refused(self):
        self.send("start", headers={"Host": f"localhost:{self.port}"})
        for host in (f"example.invalid:{self.port}", f"127.0.0.1.example.invalid:{self.port}", "127.0.0.1", "localhost:1", ""):
            self.assertIn(b"host name", self.send("start", headers={"Host": host}, status=403))
        for hosts in ("", f"Host: 127.0.0.1:{self.port}\r\nHost: example.invalid\r\n"):
            connection = self.connect()
            connection.sendall(f"GET /{self.token}/ HTTP/1.1\r\n{hosts}\r\n".encode())
            self.assertIn(b" 403 ", connection.recv(100))

    def test_other_origins_are_refused(self):
        self.send("orders", b"x", {"Origin": f"http://127.0.0.1:{self.port}"})
        for origin in ("http://example.invalid", "null", "http://127.0.0.1:1", f"https://127.0.0.1:{self.port}"):
            for body in (None, b"x"):
                self.assertIn(b"other sites", self.send("orders", body, {"Origin": origin}, status=403))

    def test_nothing_is_served_without_the_token(self):
        search = self.start(SMALL_ORDER)
        wrong = self.token[:-1] + ("0" if self.token[-1] != "0" else "1")
        for prefix in ("/", f"/{wrong}/", f"/{self.token[:-1]}/", f"/{self.token}0/"):
            for path, body in (("", None), ("start", None), ("main.js", None), (search, None), ("orders", b"x")):
                self.assertNotIn(self.token.encode(), self.send(prefix + path, body, status=403))

    def test_no_path_in_a_request_is_read(self):
        order = self.write("private.csv", SMALL_ORDER)
        for path in ("../private.csv", "%2e%2e/private.csv", "orders/../../private.csv", f"orders/{order}", f"./{order}"):
            self.send(path, status=404)
        self.send("reading", self.job("") | {"order": str(order)}, status=404)
        self.assertIsNone(self.ask("reading", self.job("", name=str(order)))["products"])

    def test_no_flag_that_names_a_path_is_taken(self):
        for flag in ("--output", "-o", "--report", "--svg", "--packing-list", "--record", "--start"):
            self.send("searches", self.job(SMALL_ORDER, flag, self.scratch / "written"), status=400)
        state = self.ended(self.start(SMALL_ORDER, name=str(self.scratch / "written.csv")))
        self.assertTrue(state["command"].startswith("rcpp ship written.csv "))
        self.assertEqual(list(self.scratch.glob("written*")), [])

    def test_uploads_and_requests_have_limits(self):
        self.send("orders", bytes(16 * MEGABYTE))
        self.assertIn(b"16 MB", self.send("orders", bytes(16 * MEGABYTE + 1), status=413))
        self.assertIn(b"1 MB", self.send("reading", bytes(MEGABYTE + 1), status=413))
        self.send("orders", iter([b"a chunk of no stated length"]), status=411)

    def test_old_uploads_make_room_for_new_ones(self):
        uploads = [self.ask("orders", bytes(16 * MEGABYTE))["id"] for _ in range(9)]
        self.assertIn(b"no longer kept", self.send(f"orders/{uploads[0]}", status=404))
        self.assertEqual(len(self.send(f"orders/{uploads[1]}")), 16 * MEGABYTE)

    def test_two_searches_run_at_once_and_a_third_waits_for_one_to_end(self):
        first, _ = (self.start(OPEN_ORDER, "--time-limit", 600) for _ in range(2))
        self.assertIn(b"2 searches", self.send("searches", self.job(SMALL_ORDER), status=429))
        self.send(f"{first}/stop", {})
        self.ended(first)
        self.start(SMALL_ORDER)

    def test_old_searches_make_room_but_a_running_one_stays(self):
        running = self.start(OPEN_ORDER, "--time-limit", 600)
        ended = []
        while len(ended) < 16:
            ended.append(self.start("Qty,OD (mm),Length (m)\n1,100,6\n"))
            self.ended(ended[-1])
        self.send(ended[0], status=404)
        self.send(f"{ended[1]}/plan.json")
        self.assertTrue(self.ask(running)["is_running"])

    def test_names_stay_text_and_a_page_may_load_nothing_from_outside(self):
        name = "-<img src=x onerror=alert(1)> $(touch ran) 'a'.csv"
        order = SMALL_ORDER.replace("Main", "<script>alert(1)</script>").replace("Branch", "=1+1")
        search = self.start(order, "--work-limit", 50, name=name)
        self.write(name, order)
        self.repeat(self.ended(search)["command"])
        self.assertFalse((self.scratch / "ran").exists())
        self.assertIn(b"\"'=1+1\"", self.send(f"{search}/packing-list.csv"))
        self.assertNotRegex(self.send(f"{search}/sheet.html"), b"<script|<img")
        self.assertIn("default-src 'none'; script-src 'self';", self.headers["Content-Security-Policy"])
        self.send("orders/" + self.job(order)["order"])
        self.assertEqual([self.headers[key] for key in ("Content-Type", "X-Content-Type-Options")],
                         ["application/octet-stream", "nosniff"])

    def test_clients_that_stall_or_go_away_end_nothing(self):
        search = self.start(OPEN_ORDER, "--time-limit", 600)
        large = self.ask("orders", bytes(8 * MEGABYTE))["id"]
        ending = f" HTTP/1.1\r\nHost: 127.0.0.1:{self.port}\r\n"
        for text in ("", "GET /", "\0\xff\r\n\r\n", f"GET /{self.token}/orders/{large}{ending}\r\n",
                     f"POST /{self.token}/orders{ending}Content-Length: 999\r\n\r\nhalf"):
            for stays in (True, False) * 5:
                connection = self.connect()
                connection.sendall(text.encode())
                if not stays:
                    connection.close()
        self.assertTrue(self.ask(search)["is_running"])

    def test_bad_uploads_and_requests_get_a_cause_and_a_good_one_then_works(self):
        for upload in (b"", b"PK\3\4broken", b"%PDF-1.7\n", random.Random(1).randbytes(5000), b"Qty,OD (mm)\n\xff,\0\n"):
            self.assertTrue(self.ask("reading", self.job(upload, name="order.xlsx"))["doubt"]["text"])
            self.send("searches", self.job(upload), status=400)
        job = self.job(SMALL_ORDER)
        for body in (b"", b"{", b"[]", b"[" * 500_000 + b"]" * 500_000, job | {"flags": 1}, job | {"flags": ["--help"]},
                     job | {"flags": []}, job | {"name": ""}):
            self.send("searches", body, status=400)
        self.assertIsNotNone(self.ended(self.start(SMALL_ORDER))["result"])
