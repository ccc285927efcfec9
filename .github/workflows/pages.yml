name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: pages

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - id: pages
        uses: actions/configure-pages@v6
      - name: Install LuaLaTeX
        run: |
          sudo apt-get update
          sudo apt-get install --yes --no-install-recommends texlive-luatex texlive-latex-recommended \
            texlive-fonts-recommended texlive-lang-french fonts-dejavu librsvg2-bin
      - name: Build the book, the edition and the manual
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
        run: |
          ./build.sh pdf -o site/book.pdf -a "site-url=$SITE_URL/"
          ./build.sh build -a "site-url=$SITE_URL/"
          ./build.sh build docs -o build/site/manual --no-cache -a "site-url=$SITE_URL/manual/"
      - name: Add the tool and its JBang catalog
        run: |
          mvn --batch-mode --no-transfer-progress package -DskipTests
          .ci/hosted build/site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: build/site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
