from sigview.cli import main

raise SystemExit(main())
