from binancekit._pyinstaller import folder_of, modules_of

hiddenimports = modules_of("binancekit_sim")
datas = [(str(folder_of("binancekit_api") / "specs"), "binancekit_api/specs")]
