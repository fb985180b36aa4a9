"""Opens the address on the command line in the Chromium that is part of Qt, and keeps it open."""
import sys

from PyQt5.QtCore import QUrl
from PyQt5.QtWebEngineWidgets import QWebEngineView
from PyQt5.QtWidgets import QApplication

application = QApplication(sys.argv[:1])
# Only a page that is shown gets a size and animation frames.
view = QWebEngineView()
view.resize(800, 600)
view.show()
view.titleChanged.connect(lambda title: title.startswith('screenshot ') and view.grab().save(title.split(' ', 1)[1]))
view.load(QUrl(sys.argv[1]))
application.exec_()
