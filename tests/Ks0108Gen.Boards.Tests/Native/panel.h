/*
 * A 128x64 KS0108 module at pin level, written from the datasheet. It uses no library, so that it compiles both into the
 * kernel module and into the stand-in for ioctl on ARM. Its selects are active high, as on the MCG12864A1.
 */
#ifndef PANEL_H
#define PANEL_H

/* The module's inputs, as the bits of a word. DB0 to DB7 are bits 0 to 7. */
enum { LINE_RS = 8, LINE_RW, LINE_E, LINE_CS1, LINE_CS2, LINE_COUNT };

#define LINE(line) (1u << (line))
#define DATA_LINES 0xFFu
#define ADDRESS_LINES (LINE(LINE_RS) | LINE(LINE_RW) | LINE(LINE_CS1) | LINE(LINE_CS2))
#define NOT_WIRED (-1)

enum { CHIPS = 2, COLUMNS = 64, PAGES = 8, ROWS = 64 };
enum { DISPLAY_OFF = 0x3E, DISPLAY_ON = 0x3F, SET_COLUMN = 0x40, SET_PAGE = 0xB8, SET_START_LINE = 0xC0 };
enum { STATUS_BUSY = 0x80, STATUS_OFF = 0x20 };

/* The pin of each line, in the order of the bits above. */
static const int raspberry_pi_pins[LINE_COUNT] = { 5, 6, 12, 13, 16, 19, 20, 21, 17, 24, 27, 22, 23 };

struct chip {
	unsigned char ram[PAGES][COLUMNS];
	unsigned char output;
	int is_on, page, column, start_line;
	long long busy_until;
};

struct panel {
	const int *pins;
	long long busy_ns;
	struct chip chips[CHIPS];
	unsigned levels, driven;
	unsigned writes, busy_polls, violations;
	const char *first_violation;
};

static void panel_power_up(struct panel *panel, const int *pins, long long busy_ns)
{
	panel->pins = pins;
	panel->busy_ns = busy_ns;
	panel->first_violation = "none";

	/* RAM holds garbage, so that a byte that never arrives shows. */
	for (int chip = 0; chip < CHIPS; chip++)
		for (int page = 0; page < PAGES; page++)
			for (int column = 0; column < COLUMNS; column++)
				panel->chips[chip].ram[page][column] = 0x5A ^ column;
}

static void panel_violate(struct panel *panel, const char *rule)
{
	if (panel->violations == 0)
		panel->first_violation = rule;
	panel->violations++;
}

static int panel_selects(const struct panel *panel, int chip)
{
	return (panel->levels & LINE(LINE_CS1 + chip)) != 0;
}

static void chip_execute(struct panel *panel, struct chip *chip, unsigned value)
{
	if (value >= SET_START_LINE)
		chip->start_line = value - SET_START_LINE;
	else if (value >= SET_PAGE)
		chip->page = value - SET_PAGE;
	else if (value >= SET_COLUMN && value < SET_COLUMN + COLUMNS)
		chip->column = value - SET_COLUMN;
	else if (value == DISPLAY_ON || value == DISPLAY_OFF)
		chip->is_on = value == DISPLAY_ON;
	else
		panel_violate(panel, "unknown-instruction");
}

/* What a selected chip does as E falls. */
static void chip_end_cycle(struct panel *panel, struct chip *chip, long long now)
{
	int is_data = (panel->levels & LINE(LINE_RS)) != 0;
	int is_read = (panel->levels & LINE(LINE_RW)) != 0;
	unsigned char *cell = &chip->ram[chip->page][chip->column];

	if (is_read && !is_data)
		return;
	if (now < chip->busy_until) {
		panel_violate(panel, "cycle-while-busy");
		return;
	}
	chip->busy_until = now + panel->busy_ns;

	if (is_read) {
		chip->output = *cell;
	} else {
		panel->writes++;
		if ((panel->driven & DATA_LINES) != DATA_LINES)
			panel_violate(panel, "write-of-floating-data");
		if (is_data)
			*cell = panel->levels & DATA_LINES;
		else
			chip_execute(panel, chip, panel->levels & DATA_LINES);
	}
	if (is_data)
		chip->column = (chip->column + 1) % COLUMNS;
}

static unsigned panel_lines(const struct panel *panel, unsigned long long pins)
{
	unsigned lines = 0;

	for (int line = 0; line < LINE_COUNT; line++)
		if (panel->pins[line] != NOT_WIRED && (pins >> panel->pins[line] & 1))
			lines |= LINE(line);
	return lines;
}

static int panel_drives_data(const struct panel *panel)
{
	return (panel->levels & LINE(LINE_E)) && (panel->levels & LINE(LINE_RW));
}

/* Takes the host's pins after one call. Lines that changed in that call may have done so in any order. */
static void panel_drive(struct panel *panel, unsigned long long pin_levels, unsigned long long outputs, long long now)
{
	unsigned levels = panel_lines(panel, pin_levels & outputs);
	unsigned changed = levels ^ panel->levels;
	int enable_falls = (changed & panel->levels & LINE(LINE_E)) != 0;

	if ((changed & ADDRESS_LINES) && ((levels | panel->levels) & LINE(LINE_E)))
		panel_violate(panel, "address-moves-during-cycle");
	if (enable_falls && (changed & DATA_LINES))
		panel_violate(panel, "data-moves-as-enable-falls");
	for (int chip = 0; chip < CHIPS; chip++)
		if (enable_falls && panel_selects(panel, chip))
			chip_end_cycle(panel, &panel->chips[chip], now);

	panel->levels = levels;
	panel->driven = panel_lines(panel, outputs);
	if (panel_drives_data(panel) && (panel->driven & DATA_LINES))
		panel_violate(panel, "contention");
}

/* The host's pins that the module drives high. */
static unsigned long long panel_sample(struct panel *panel, long long now)
{
	unsigned long long pins = 0;
	unsigned data = 0;

	for (int index = 0; index < CHIPS; index++) {
		struct chip *chip = &panel->chips[index];

		if (!panel_drives_data(panel) || !panel_selects(panel, index))
			continue;
		if (panel->levels & LINE(LINE_RS)) {
			data |= chip->output;
			continue;
		}
		if (!chip->is_on)
			data |= STATUS_OFF;
		if (now < chip->busy_until) {
			data |= STATUS_BUSY;
			panel->busy_polls++;
		}
	}
	for (int line = 0; line < LINE_RS; line++)
		if (data & LINE(line))
			pins |= 1ull << panel->pins[line];
	return pins;
}

static int panel_is_dark(const struct panel *panel, int x, int y)
{
	const struct chip *chip = &panel->chips[x / COLUMNS];
	int line = (y + chip->start_line) % ROWS;

	return chip->is_on && (chip->ram[line / 8][x % COLUMNS] >> (line % 8) & 1);
}

#endif
