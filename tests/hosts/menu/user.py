"""Works a running LibreOffice as a user would. It needs a Python that has `uno`, and so imports nothing of rcxl.

Each line of its input is a method of `User` with its arguments, in JSON; each line of its output, the result.
"""

import json
import sys
import threading
import time
from contextlib import suppress

import uno
from com.sun.star.accessibility.AccessibleRole import ALERT, DIALOG, LABEL, PUSH_BUTTON, STATIC, TEXT
from com.sun.star.connection import NoConnectException
from com.sun.star.uno import Exception as UnoException

_PATIENCE = 180  # seconds


def until(found):
    deadline = time.monotonic() + _PATIENCE
    while not (result := found()):
        assert time.monotonic() < deadline, "LibreOffice did not do it"
        time.sleep(0.1)
    return result


def parts(accessible):
    context = accessible.getAccessibleContext()
    yield context
    for place in range(context.getAccessibleChildCount()):
        yield from parts(context.getAccessibleChild(place))


class User:
    def __init__(self, pipe):
        resolver = uno.getComponentContext().ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")

        def connected():
            try:
                return resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            except NoConnectException:
                return None

        self.context = until(connected)
        self.desktop, self.toolkit = map(self._service, ("frame.Desktop", "awt.Toolkit"))
        self.document, self.known, self.clicks, self.menus = None, [], [], []

    def _service(self, name):
        return self.context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", self.context)

    def open(self, path):
        """In place of every other document."""
        self._settle()
        earlier = list(self.desktop.Components)
        self.document = self.desktop.loadComponentFromURL(uno.systemPathToFileUrl(path), "_blank", 0, ())
        for document in earlier:
            document.close(True)
        self.known = [self.document]

    def type(self, address, formula):
        cells = self.document.Sheets[0][address]
        cells.setArrayFormula(formula) if ":" in address else cells.setFormula(formula)

    def select(self, address):
        self.document.CurrentController.select(self.document.Sheets[0][address])

    def switch_off_autocalculate(self):
        self.document.enableAutomaticCalculation(False)

    def protect(self):
        self.document.Sheets[0].protect("")
        self.document.setModified(False)

    def state(self, address):
        """A cell's text, the selection, and whether the document has changes to save."""
        self._settle()
        selection = self.document.CurrentSelection.AbsoluteName
        return self.document.Sheets[0][address].String, selection, self.document.isModified()

    def entries(self, *labels):
        """Those of a menu of the menu bar, as it is shown: each label with its command."""
        manager = self.document.CurrentController.Frame.LayoutManager
        menu = until(lambda: manager.getElement("private:resource/menubar/menubar")).XMenuBar
        for label in (*labels, None):
            items = {menu.getItemText(i).replace("~", ""): i for i in map(menu.getItemId, range(menu.getItemCount()))}
            menu = menu.getPopupMenu(items[label]) if label else menu
            self.menus.append(menu)  # LibreOffice empties a menu whose handle is dropped
        return {label: menu.getCommand(item) for label, item in items.items()}

    def choose(self, *labels):
        """The click returns at once, though its macro may be waiting in a dialog."""
        self._settle()
        frame = self.document.CurrentController.Frame
        self.desktop.setActiveFrame(frame)
        frame.activate()
        arguments = (frame, self.entries(*labels[:-1])[labels[-1]], "", 0, ())
        self.clicks = [threading.Thread(target=self._service("frame.DispatchHelper").executeDispatch, args=arguments)]
        self.clicks[0].start()

    def _settle(self):
        while self.clicks:
            self.clicks.pop().join(_PATIENCE)

    def answer(self, button, typed=None):
        """Waits for a dialog, presses one of its buttons, and gives its words."""
        controls = list(parts(dialog := until(self._dialog)))
        if typed is not None:
            next(part for part in controls if part.getAccessibleRole() == TEXT).setText(typed)
        words = [part.getText() for part in controls if part.getAccessibleRole() in (LABEL, STATIC)]
        buttons = (part for part in controls if part.getAccessibleRole() == PUSH_BUTTON)
        next(part for part in buttons if part.getAccessibleName() == button).doAccessibleAction(0)
        until(lambda: self._dialog() != dialog)
        return "\n".join(filter(None, words))

    def _dialog(self):
        with suppress(UnoException, AttributeError):  # a window may close while this looks at it
            for window in map(self.toolkit.getTopWindow, range(self.toolkit.getTopWindowCount())):
                if window and window.isVisible() and window.AccessibleContext.AccessibleRole in (ALERT, DIALOG):
                    return window
        return None

    def opened(self):
        """Waits for a new document, and gives its file, if it has one, and the values of its first sheet."""

        def new():
            loaded = (frame.Controller.Model for frame in self.desktop.Frames if frame.Controller)
            return next((document for document in loaded if document not in self.known), None)

        self.known.append(document := until(new))
        cursor = document.Sheets[0].createCursor()
        cursor.gotoEndOfUsedArea(True)
        return document.URL and uno.fileUrlToSystemPath(document.URL), cursor.DataArray

    def quit(self):
        self._settle()
        for document in list(self.desktop.Components):
            document.setModified(False)
        self.desktop.terminate()


if __name__ == "__main__":
    user = User(sys.argv[1])
    for line in sys.stdin:
        action, *args = json.loads(line)
        print(json.dumps(getattr(user, action)(*args)), flush=True)
