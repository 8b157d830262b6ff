#!/usr/bin/env node
import module from "node:module";

// Node has had a compile cache since 22.8. It serves only what is loaded after it is switched on.
(module as { enableCompileCache?: () => void }).enableCompileCache?.();
void import("./main");
