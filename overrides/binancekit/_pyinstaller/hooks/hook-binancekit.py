from binancekit._pyinstaller import folder_of, installed, modules_of

# A program that uses the command line or the fixtures imports them itself.
_TOOLS = ("__main__", "_pyinstaller", "cli", "pytest_plugin")

hiddenimports = [
    *modules_of("binancekit", without=_TOOLS),
    *modules_of("binancekit_api"),
    *installed("redis", "polars", "pandas", "pyarrow.parquet"),
]
datas = [(str(folder_of("binancekit_api") / "specs"), "binancekit_api/specs")]
