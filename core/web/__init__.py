"""What every app's pages share: access checks, forms, tables, charts and downloads."""
