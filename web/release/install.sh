#!/bin/sh
# Makes sure of what the tests in this folder need, from Debian's packages if it has the rights.

missing=
command -v WebKitWebDriver >/dev/null || missing="$missing webkit2gtk-driver"
command -v "${FIREFOX:-firefox-esr}" >/dev/null || missing="$missing firefox-esr"
command -v Xvfb >/dev/null || missing="$missing xvfb"
command -v xauth >/dev/null || missing="$missing xauth"
command -v unzip >/dev/null || missing="$missing unzip"
[ -z "$missing" ] && exit

# With no GPU, both browsers get WebGL from Mesa.
missing="$missing libgl1-mesa-dri libegl1 libgl1 libgles2"
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
	# shellcheck disable=SC2086
	apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends $missing && exit
fi
echo "Install what the tests of the packages need. On Debian: sudo apt-get install$missing" >&2
exit 1
