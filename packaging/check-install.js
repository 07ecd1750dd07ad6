// For a global install from git, npm links the command to its temporary clone and then deletes that, unless told to copy.
const { npm_config_global, npm_config_install_links, _PACOTE_NO_PREPARE_: gitSource } = process.env;

if (gitSource && npm_config_global === "true" && npm_config_install_links !== "true") {
  console.error("To install Facetry globally from git, add --install-links to the npm command.");
  process.exit(1);
}
