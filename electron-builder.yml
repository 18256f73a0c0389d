appId: app.headroom.desktop
productName: Headroom
directories:
  output: release
  buildResources: resources/icons
# better-sqlite3 and the canvas ship N-API binaries, which Electron loads as they are.
npmRebuild: false
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null
files:
  - dist/main
  - dist/renderer
  - resources/examples
  # Electron brings its own Node.
  - '!node_modules/node{,-bin-setup,-linux-*,-darwin-*,-bin-darwin-*,-win-*}{,/**}'
  - '!node_modules/better-sqlite3/{deps,src}{,/**}'
  # Builds for other systems and for browsers, and fonts that no report uses.
  - '!node_modules/better-sqlite3/prebuilds/!(${platform}-*)'
  - '!node_modules/pdfmake/{build,fonts,src}{,/**}'
  - '!node_modules/pdfkit/js/pdfkit.standalone.js'
  - '!node_modules/dejavu-fonts-ttf/*.txt'
  - '!node_modules/dejavu-fonts-ttf/ttf/*{Oblique,Italic,ExtraLight,Math}*'
  - '!**/*.{map,md,d.ts}'
fileAssociations:
  - ext: headroom
    name: Headroom project
    mimeType: application/x-headroom
    role: Editor
win:
  target: nsis
nsis:
  # electron-builder registers file associations only for an install for all users.
  perMachine: true
  oneClick: false
mac:
  target: dmg
  category: public.app-category.developer-tools
linux:
  target: [AppImage, deb]
  category: Science
  maintainer: The Headroom contributors
