// A video generator as FPGA projects have them, for .ci/captures: a system clock, a reset, counters in an inner
// scope, and outputs whose names tell nothing.
`timescale 1ns / 1ps

module generator (input clk, input rst, output pixel_clock, output reg hs, vs, de, output reg [15:0] rgb);
    reg [1:0] divider = 0;
    reg [7:0] x, y;
    wire [7:0] column = x - 16, row = y - 7;
    wire active = column < 96 && row < 64;
    assign pixel_clock = divider[1];

    always @(posedge clk) divider <= divider + 1;
    always @(posedge pixel_clock) begin
        x <= rst || x == 119 ? 0 : x + 1;
        y <= rst || x == 119 && y == 73 ? 0 : y + (x == 119);
        {hs, vs, de} <= {rst || x >= 4, !rst && y < 2, !rst && active};
        rgb <= !rst && active ? {column[6:2] + row[5:3], column[6:1] + row[5:2], 5'd31 - column[6:2]} : 0;
    end
endmodule

module tb;
    reg clk = 0, rst = 1;
    wire o1, o2, o3, o4;
    wire [15:0] q;
    generator dut (clk, rst, o1, o2, o3, o4, q);

    always #5 clk = !clk;
    initial begin
        $dumpfile("design.vcd");
        $dumpvars(0, tb);
        #300 rst = 0;
        #(40 * 120 * 74 * 5 / 2) $finish;
    end
endmodule
