PORT ?= 8080

.PHONY: serve site dev check test bench

serve: site
	@node scripts/serve.js $(PORT)

site:
	@scripts/setup.sh site
	@scripts/site.sh

dev:
	@scripts/setup.sh site
	@scripts/wasm.sh trunk serve --cargo-profile dev --dist target/dev-site --port $(PORT) --offline --skip-version-check

check:
	@scripts/setup.sh site test
	@scripts/test.sh rust_lints script_lints rust

test:
	@scripts/test.sh

bench: site
	@scripts/setup.sh bench
	@bench/run.sh $(ONLY)
