# The zips for Windows, built on Debian. Libraries' sources and builds are kept in $(WINDOWS).

WINDOWS := $(BUILD)/windows
WINDOWS_CFLAGS ?= -O2
HOST_win64 := x86_64-w64-mingw32
HOST_win32 := i686-w64-mingw32

windows_libraries = $(SUBMAKE) -s -f packaging/windows/libraries.mk HOST=$(HOST_$1) \
	SOURCES=$(WINDOWS)/sources OUT=$(WINDOWS)/$1/libraries
windows_make = $(SUBMAKE) -s CC=$(HOST_$1)-gcc AR=$(HOST_$1)-ar WINDRES=$(HOST_$1)-windres \
	CFLAGS="$(WINDOWS_CFLAGS)" BUILD=$(WINDOWS)/$1 LIBRARIES=$(WINDOWS)/$1/libraries

.PHONY: windows zip-win64 zip-win32

windows:
	@scripts/packages install build windows win32
	@$(MAKE) --no-print-directory zip-win64
	@$(MAKE) --no-print-directory zip-win32

zip-win64 zip-win32: zip-%:
	@packaging/windows/fetch-sources $(WINDOWS)/sources
	+@$(call windows_libraries,$*)
	+@$(call windows_make,$*) LDFLAGS=-s all
	@packaging/windows/make-zip $(WINDOWS) $* $(BUILD)/vitrine-$(VERSION)-$*.zip $(SHIPPED_FOLDERS)
