nodeLinker: pnp
pnpFallbackMode: none
enableScripts: false
enableTelemetry: false
enableImmutableInstalls: false
