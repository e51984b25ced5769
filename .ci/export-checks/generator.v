// A timing generator built on the exported parameters: it sends the power-on words, then red, green and blue
// bars to a delta panel whose rows run R G B and G B R.
`timescale 1ns / 1ns
module generator;
`include "panel.vh"
localparam integer HALF_CLOCK = 500000000 / CLOCK_HZ;
localparam integer HALF_SERIAL = 500000000 / SERIAL_CLOCK_HZ;

reg DCLK = 0, CS = 1, SCL = 0, SDA = 0, running = 0;
reg HSYNC = !HSYNC_ACTIVE, VSYNC = !VSYNC_ACTIVE;
reg [DATA_BITS-1:0] D = 0;
integer x = 0, y = 0, word, place;

wire in_picture = x >= H_START && x < H_START + H_ACTIVE && y >= V_START && y < V_START + V_ACTIVE;
wire [1:0] dot_color = (x - H_START + (y - V_START) % 2) % 3;
wire [1:0] bar_color = (x - H_START) * 3 / H_ACTIVE;

always #HALF_CLOCK if (running) DCLK = !DCLK;

always @(negedge DCLK) if (running) begin
    HSYNC <= (x < H_SYNC) == HSYNC_ACTIVE;
    VSYNC <= (y < V_SYNC) == VSYNC_ACTIVE;
    D <= in_picture && dot_color == bar_color ? ~0 : 0;
    x <= (x + 1) % H_TOTAL;
    if (x == H_TOTAL - 1) y <= (y + 1) % V_TOTAL;
end

initial begin
    $dumpfile("generator.vcd");
    $dumpvars(0, DCLK, HSYNC, VSYNC, D, CS, SCL, SDA);
    for (word = POWER_ON_WORD_COUNT - 1; word >= 0; word = word - 1) begin
        #(4 * HALF_SERIAL) CS = 0;
        for (place = WORD_BITS - 1; place >= 0; place = place - 1) begin
            SDA = POWER_ON_WORDS[word * WORD_BITS + place];
            #HALF_SERIAL SCL = 1;
            #HALF_SERIAL SCL = 0;
        end
        #HALF_SERIAL CS = 1;
    end
    #(4 * HALF_SERIAL) running = 1;
    #(2 * HALF_CLOCK * H_TOTAL * (2 * V_TOTAL + 1)) $finish;
end
endmodule
