"""Runs the scripts named on the command line in Qt's JavaScript engine, as a QML application would."""
import sys

from PyQt5.QtCore import QCoreApplication, QObject, pyqtSlot
from PyQt5.QtQml import QJSEngine


class Host(QObject):
    @pyqtSlot(str)
    def write(self, line):
        sys.stdout.buffer.write(line.encode("utf-8", "replace") + b"\n")
        sys.stdout.flush()


application = QCoreApplication([])
engine = QJSEngine()
host = Host()
define_print = engine.evaluate("(function (host) { print = function (line) { host.write(String(line)); }; })")
define_print.call([engine.newQObject(host)])

for path in sys.argv[1:]:
    with open(path, encoding="utf-8") as file:
        result = engine.evaluate(file.read() + "\n;undefined", path)
    # Qt returns what a script throws as if it were the script's result.
    if not result.isUndefined():
        sys.exit(f"{path}:{result.property('lineNumber').toString()}: {result.toString()}")

# Each promise job is an event, and one pass handles only those that were already waiting.
for _ in range(20000):
    application.processEvents()
