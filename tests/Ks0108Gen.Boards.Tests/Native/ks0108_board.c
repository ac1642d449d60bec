/*
 * A board for the virtual machine, and never for a real one: GPIO chips, an SPI controller and an I2C adapter,
 * with a panel model behind each. /proc/ks0108/{gpio,595,mcp23s17,mcp23017} tell what reached each panel.
 */
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/proc_fs.h>
#include <linux/seq_file.h>
#include <linux/spi/spi.h>

#include "panel.h"

#define MAX_BANKS 4
#define BANK_LINES 54
#define EXPANDER_ADDRESS 0x20

static char *labels[MAX_BANKS];
static int bank_count;
module_param_array(labels, charp, &bank_count, 0);
MODULE_PARM_DESC(labels, "The GPIO chips. The panel is on the last, and the others are decoys.");

static int busy_us = 19;
module_param(busy_us, int, 0);
MODULE_PARM_DESC(busy_us, "How long a chip on the GPIO pins is busy after a cycle");

static int overlay_pin = -1;
module_param(overlay_pin, int, 0);
MODULE_PARM_DESC(overlay_pin, "A pin of the last chip that a driver holds, as under an overlay");

static int failing_turn = -1;
module_param(failing_turn, int, 0);
MODULE_PARM_DESC(failing_turn, "The change of a line's direction that fails, counted from 0");

static unsigned long grounded_pins;
module_param(grounded_pins, ulong, 0644);
MODULE_PARM_DESC(grounded_pins, "A mask of the spare pins on which a button is pressed");

static const int shift_register_pins[LINE_COUNT] = { 10, 9, 8, 7, 6, 5, 4, 3, 11, NOT_WIRED, 12, 2, 1 };
static const int mcp23s17_pins[LINE_COUNT] = { 8, 9, 10, 11, 12, 13, 14, 15, 5, 6, 7, 2, 3 };
static const int mcp23017_pins[LINE_COUNT] = { 8, 9, 10, 11, 12, 13, 14, 0, 5, 6, 7, 2, 3 };

/* GPIO */

struct bank {
	struct gpio_chip chip;
	u64 levels, outputs, claimed;
};

static struct bank banks[MAX_BANKS];
static struct panel gpio_panel;
static struct gpio_desc *overlay;
static unsigned decoy_calls;
static int turns;

static struct bank *header(void)
{
	return &banks[bank_count - 1];
}

static void bank_changed(struct bank *bank)
{
	if (bank == header())
		panel_drive(&gpio_panel, bank->levels, bank->outputs, ktime_get_ns());
	else
		decoy_calls++;
}

static int bank_request(struct gpio_chip *chip, unsigned pin)
{
	struct bank *bank = gpiochip_get_data(chip);

	bank->claimed |= BIT_ULL(pin);
	return 0;
}

static void bank_free(struct gpio_chip *chip, unsigned pin)
{
	struct bank *bank = gpiochip_get_data(chip);

	bank->claimed &= ~BIT_ULL(pin);
}

static void bank_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct bank *bank = gpiochip_get_data(chip);

	bank->levels = (bank->levels & ~*mask) | (*bits & *mask);
	bank_changed(bank);
}

static void bank_set(struct gpio_chip *chip, unsigned pin, int value)
{
	unsigned long mask = BIT(pin);
	unsigned long bits = value ? mask : 0;

	bank_set_multiple(chip, &mask, &bits);
}

/* A spare pin is pulled up, unless its button is pressed. */
static int bank_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct bank *bank = gpiochip_get_data(chip);
	u64 inputs = ~grounded_pins;

	if (bank == header() && panel_lines(&gpio_panel, *mask))
		inputs = panel_sample(&gpio_panel, ktime_get_ns());
	*bits = ((bank->levels & bank->outputs) | (inputs & ~bank->outputs)) & *mask;
	return 0;
}

static int bank_get(struct gpio_chip *chip, unsigned pin)
{
	unsigned long mask = BIT(pin);
	unsigned long bits;

	bank_get_multiple(chip, &mask, &bits);
	return bits != 0;
}

static int bank_direction_input(struct gpio_chip *chip, unsigned pin)
{
	struct bank *bank = gpiochip_get_data(chip);

	if (turns++ == failing_turn)
		return -EIO;
	bank->outputs &= ~BIT_ULL(pin);
	bank_changed(bank);
	return 0;
}

static int bank_direction_output(struct gpio_chip *chip, unsigned pin, int value)
{
	struct bank *bank = gpiochip_get_data(chip);

	if (turns++ == failing_turn)
		return -EIO;
	bank->outputs |= BIT_ULL(pin);
	bank_set(chip, pin, value);
	return 0;
}

static int add_banks(struct device *parent)
{
	for (int index = 0; index < bank_count; index++) {
		int error;

		banks[index].chip = (struct gpio_chip){
			.label = labels[index],
			.parent = parent,
			.owner = THIS_MODULE,
			.base = -1,
			.ngpio = BANK_LINES,
			.request = bank_request,
			.free = bank_free,
			.direction_input = bank_direction_input,
			.direction_output = bank_direction_output,
			.get = bank_get,
			.get_multiple = bank_get_multiple,
			.set = bank_set,
			.set_multiple = bank_set_multiple,
		};
		error = devm_gpiochip_add_data(parent, &banks[index].chip, &banks[index]);
		if (error)
			return error;
	}
	if (overlay_pin < 0)
		return 0;
	overlay = gpiochip_request_own_desc(&header()->chip, overlay_pin, "onewire@0", GPIO_LOOKUP_FLAGS_DEFAULT, GPIOD_IN);
	return PTR_ERR_OR_ZERO(overlay);
}

/* MCP23x17, with IOCON.BANK clear. The emulator covers the other bank. */

enum { IODIR = 0x00, IOCON = 0x0A, PORT = 0x12, OLAT = 0x14, REGISTERS = 0x16, IOCON_SEQOP = 0x20, IOCON_BANK = 0x80 };
enum { BANKED_IOCON = 0x05, OUTPUT_ONLY_BIT = 0x80 };

struct expander {
	struct panel panel;
	u8 registers[REGISTERS];
	u8 pointer;
	bool is_i2c;
};

static struct expander mcp23s17, mcp23017 = { .is_i2c = true };

static void expander_power_up(struct expander *expander, const int *pins)
{
	/* The bytes of a transfer take no time here, so these chips are never busy. */
	panel_power_up(&expander->panel, pins, 0);
	expander->registers[IODIR] = 0xFF;
	expander->registers[IODIR + 1] = 0xFF;
}

static u16 expander_pair(struct expander *expander, int address)
{
	return expander->registers[address] | expander->registers[address + 1] << 8;
}

static int expander_next(struct expander *expander)
{
	int address = expander->pointer % REGISTERS;

	expander->pointer = expander->registers[IOCON] & IOCON_SEQOP ? address ^ 1 : address + 1;
	return address;
}

static void expander_write(struct expander *expander, u8 value)
{
	int address = expander_next(expander);

	/* While the chip is banked, this model knows only the way back. */
	if (expander->registers[IOCON] & IOCON_BANK) {
		if (address == BANKED_IOCON)
			expander->registers[IOCON] = value;
		return;
	}
	expander->registers[address == IOCON + 1 ? IOCON : address] = value;
	panel_drive(&expander->panel, expander_pair(expander, OLAT), (u16)~expander_pair(expander, IODIR), 0);
}

static u8 expander_read(struct expander *expander)
{
	int address = expander_next(expander);
	int port = address - PORT;

	if (port != 0 && port != 1)
		return expander->registers[address == IOCON + 1 ? IOCON : address];
	if (expander->is_i2c && (expander->registers[IODIR + port] & OUTPUT_ONLY_BIT))
		panel_violate(&expander->panel, "output-only-pin-read");
	return panel_sample(&expander->panel, 0) >> (8 * port);
}

/* SPI bus 0: two 74HC595 on select 0, and an MCP23S17 on select 1 */

static struct panel shift_register_panel;
static u16 shifted;

static void shift_registers_transfer(const u8 *sent, int length, bool is_selected)
{
	for (int i = 0; i < length; i++)
		shifted = shifted << 8 | sent[i];
	if (is_selected)
		panel_drive(&shift_register_panel, shifted, U16_MAX, ktime_get_ns());
}

static void mcp23s17_transfer(const u8 *sent, u8 *received, int length)
{
	bool is_read = sent[0] & 1;

	if (length < 2 || sent[0] >> 1 != EXPANDER_ADDRESS)
		return;
	mcp23s17.pointer = sent[1];
	for (int i = 2; i < length; i++) {
		if (!is_read)
			expander_write(&mcp23s17, sent[i]);
		else if (received)
			received[i] = expander_read(&mcp23s17);
	}
}

static int spi_transfer_one(struct spi_controller *controller, struct spi_device *device, struct spi_transfer *transfer)
{
	bool is_selected = !(device->mode & SPI_NO_CS);

	if (!transfer->tx_buf)
		return -EINVAL;
	if (device->chip_select == 0)
		shift_registers_transfer(transfer->tx_buf, transfer->len, is_selected);
	else if (is_selected)
		mcp23s17_transfer(transfer->tx_buf, transfer->rx_buf, transfer->len);
	return 0;
}

static int add_spi(struct device *parent)
{
	struct spi_controller *controller = devm_spi_alloc_master(parent, 0);
	int error;

	if (!controller)
		return -ENOMEM;
	controller->bus_num = 0;
	controller->num_chipselect = 2;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_NO_CS;
	controller->transfer_one = spi_transfer_one;
	error = devm_spi_register_controller(parent, controller);
	if (error)
		return error;

	for (int select = 0; select < controller->num_chipselect; select++) {
		/* spidev binds only to a few names, of which this is one. */
		struct spi_board_info info = { .modalias = "dh2228fv", .chip_select = select, .max_speed_hz = 10000000 };

		if (!spi_new_device(controller, &info))
			return -ENODEV;
	}
	return 0;
}

/* I2C bus 1: an MCP23017 */

static int i2c_transfer_all(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		if (message->addr != EXPANDER_ADDRESS)
			return -ENXIO;
		for (int i = 0; i < message->len; i++) {
			if (message->flags & I2C_M_RD)
				message->buf[i] = expander_read(&mcp23017);
			else if (i == 0)
				mcp23017.pointer = message->buf[i];
			else
				expander_write(&mcp23017, message->buf[i]);
		}
	}
	return count;
}

static u32 i2c_functions(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm i2c_algorithm = { .master_xfer = i2c_transfer_all, .functionality = i2c_functions };
static struct i2c_adapter i2c_adapter = { .owner = THIS_MODULE, .name = "ks0108_board", .algo = &i2c_algorithm, .nr = 1 };

/* Reports: a line of counts, and then the glass as a plain PBM */

static int report(struct seq_file *file, void *unused)
{
	const struct panel *panel = file->private;

	seq_printf(file, "writes=%u busy_polls=%u violations=%u first_violation=%s decoy_calls=%u claimed=%llu\n",
		   panel->writes, panel->busy_polls, panel->violations, panel->first_violation, decoy_calls,
		   bank_count ? header()->claimed : 0);
	seq_printf(file, "P1\n%d %d\n", CHIPS * COLUMNS, ROWS);
	for (int y = 0; y < ROWS; y++) {
		for (int x = 0; x < CHIPS * COLUMNS; x++)
			seq_putc(file, panel_is_dark(panel, x, y) ? '1' : '0');
		seq_putc(file, '\n');
	}
	return 0;
}

static int board_probe(struct platform_device *board)
{
	int error = add_banks(&board->dev);

	if (!error)
		error = add_spi(&board->dev);
	if (!error)
		error = i2c_add_numbered_adapter(&i2c_adapter);
	return error;
}

static int board_remove(struct platform_device *board)
{
	i2c_del_adapter(&i2c_adapter);
	if (overlay)
		gpiochip_free_own_desc(overlay);
	return 0;
}

static struct platform_driver board_driver = { .remove = board_remove, .driver.name = "ks0108_board" };
static struct platform_device *board;
static struct proc_dir_entry *reports;

static int __init board_init(void)
{
	panel_power_up(&gpio_panel, raspberry_pi_pins, busy_us * NSEC_PER_USEC);
	panel_power_up(&shift_register_panel, shift_register_pins, 0);
	expander_power_up(&mcp23s17, mcp23s17_pins);
	expander_power_up(&mcp23017, mcp23017_pins);
	board = platform_create_bundle(&board_driver, board_probe, NULL, 0, NULL, 0);
	if (IS_ERR(board))
		return PTR_ERR(board);

	reports = proc_mkdir("ks0108", NULL);
	proc_create_single_data("gpio", 0444, reports, report, &gpio_panel);
	proc_create_single_data("595", 0444, reports, report, &shift_register_panel);
	proc_create_single_data("mcp23s17", 0444, reports, report, &mcp23s17.panel);
	proc_create_single_data("mcp23017", 0444, reports, report, &mcp23017.panel);
	return 0;
}

static void __exit board_exit(void)
{
	proc_remove(reports);
	platform_device_unregister(board);
	platform_driver_unregister(&board_driver);
}

module_init(board_init);
module_exit(board_exit);
MODULE_DESCRIPTION("A board with KS0108 panels, for tests in a virtual machine");
MODULE_LICENSE("Dual MIT/GPL");
