# Installing, and the Debian package.

BINDIR = $(DESTDIR)$(PREFIX)/bin
SHAREDIR = $(DESTDIR)$(PREFIX)/share
# The program looks for these two beside its own bin/, so no path is compiled in.
LIBDIR = $(DESTDIR)$(PREFIX)/lib/vitrine
DATADIR = $(SHAREDIR)/vitrine
SHIPPED_FOLDERS := shaders_glsl120 models textures
INSTALLED_FOLDERS := $(SHIPPED_FOLDERS) examples
DESKTOP_FILES := applications/vitrine.desktop thumbnailers/vitrine.thumbnailer \
	mime/packages/vitrine.xml icons/hicolor/scalable/apps/vitrine.svg
# The desktop reads only these caches. With DESTDIR, a package manager refreshes them later.
REFRESH_DESKTOP = [ -n "$(DESTDIR)" ] || { \
	update-mime-database "$(SHAREDIR)/mime"; \
	update-desktop-database "$(SHAREDIR)/applications"; \
	} 2>/dev/null || true
DEB_ROOT = $(BUILD)/deb

.PHONY: install uninstall deb

install: all
	install -d "$(BINDIR)" "$(LIBDIR)" "$(SHAREDIR)/man/man1"
	install -m 755 $(BUILD)/vitrine "$(BINDIR)/vitrine"
	install -m 644 $(TAP) "$(LIBDIR)/$(notdir $(TAP))"
	sed 's/@VERSION@/$(VERSION)/' packaging/vitrine.1 > $(BUILD)/vitrine.1
	install -m 644 $(BUILD)/vitrine.1 "$(SHAREDIR)/man/man1/vitrine.1"
	install -d $(foreach file,$(DESKTOP_FILES),"$(SHAREDIR)/$(dir $(file))")
	$(foreach file,$(DESKTOP_FILES),install -m 644 packaging/$(notdir $(file)) "$(SHAREDIR)/$(file)" &&) true
	@$(REFRESH_DESKTOP)
	@echo "install $(INSTALLED_FOLDERS) to $(DATADIR)"
	@find $(INSTALLED_FOLDERS) -type d -exec install -d "$(DATADIR)/{}" \;
	@find $(INSTALLED_FOLDERS) -type f -exec install -m 644 {} "$(DATADIR)/{}" \;

# Only what install put there: a model that someone added stays, with its folder.
uninstall:
	rm -f "$(BINDIR)/vitrine" "$(LIBDIR)/$(notdir $(TAP))" "$(SHAREDIR)/man/man1/vitrine.1"
	rm -f $(foreach file,$(DESKTOP_FILES),"$(SHAREDIR)/$(file)")
	@$(REFRESH_DESKTOP)
	@echo "remove $(INSTALLED_FOLDERS) from $(DATADIR)"
	@find $(INSTALLED_FOLDERS) -type f -exec rm -f "$(DATADIR)/{}" \;
	@find $(INSTALLED_FOLDERS) -depth -type d -exec rmdir "$(DATADIR)/{}" \; 2>/dev/null || true
	@rmdir "$(DATADIR)" "$(LIBDIR)" 2>/dev/null || true

deb: all
	@scripts/packages check deb
	rm -rf $(DEB_ROOT)
	@$(MAKE) --no-print-directory install PREFIX=/usr DESTDIR=$(DEB_ROOT)/root
	packaging/make-deb $(DEB_ROOT) $(VERSION) $(BUILD)
