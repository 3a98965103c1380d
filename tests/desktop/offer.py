"""A small window that offers files for a drag, as a file manager does. Needs python3-gi and GTK 3.

usage: offer.py FILE...
"""

import pathlib
import sys

import gi

gi.require_versions({"Gtk": "3.0", "Gdk": "3.0"})
from gi.repository import Gdk, Gtk

uris = [pathlib.Path(name).resolve().as_uri() for name in sys.argv[1:]]
window = Gtk.Window(title="Offer", default_width=100, default_height=100)
window.drag_source_set(Gdk.ModifierType.BUTTON1_MASK, [], Gdk.DragAction.COPY)
window.drag_source_add_uri_targets()
window.connect("drag-data-get", lambda _window, _drag, data, *_: data.set_uris(uris))
window.move(1250, 100)
window.show_all()
Gtk.main()
