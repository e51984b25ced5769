extends: a015an02
glass:
	dots: 280 x 220
