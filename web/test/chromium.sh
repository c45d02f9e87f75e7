#!/bin/sh
# Prints the path of Chromium: $CHROMIUM, or else the one on PATH.
# With --install, installs Debian's package if there is none and it has the rights.

find_chromium() {
	for name in "$CHROMIUM" chromium chromium-browser google-chrome chrome; do
		[ -n "$name" ] && command -v "$name" && return
	done
	return 1
}

find_chromium && exit
if [ "$1" = --install ] && [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
	apt-get update -qq >&2 && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y chromium >&2 && find_chromium && exit
fi
echo "Install Chromium (on Debian: sudo apt-get install chromium), or set CHROMIUM to its path." >&2
exit 1
