format: 1
name: Starter world
description: A small island that shows everything that the server can do.
